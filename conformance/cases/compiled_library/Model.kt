package cases.compiled_library

import cases.compiled_library.library.Entry
import cases.compiled_library.library.Page
import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable
@Serializable
class Feed(val page: Page<Entry>)
