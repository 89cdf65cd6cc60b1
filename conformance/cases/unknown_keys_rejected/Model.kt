package cases.unknown_keys_rejected

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.Transient

@Zodable @Serializable
sealed class Seat

@Zodable @Serializable
@SerialName("stool")
data class Stool(val legs: Int, @Transient val wobbly: Boolean = false) : Seat()

@Zodable @Serializable
data class Nook(val a: Seat, val b: Stool, val notes: Map<String, Int> = emptyMap())
