package cases.root_package

import Loose
import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Drawer(val loose: Loose)
