package cases.map_entry

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Root(val best: Map.Entry<String, Int>)
