package cases.sealed_leaf_direct

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Zodable @Serializable
sealed class Seat

@Zodable @Serializable
@SerialName("stool")
data class Stool(val legs: Int) : Seat()

@Zodable @Serializable
@SerialName("rug")
data object Rug : Seat()

@Zodable @Serializable
data class Nook(val a: Seat, val b: Stool, val c: Rug?)
