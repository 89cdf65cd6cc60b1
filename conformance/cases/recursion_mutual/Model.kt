package cases.recursion_mutual

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Dock(val boat: Boat?)

@Zodable @Serializable
data class Boat(val dock: Dock?)
