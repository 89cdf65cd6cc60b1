package cases.names_of_helpers

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Serializable data class Pair(val socks: Int)

@Serializable sealed interface Seat

@Serializable
@SerialName("stool")
data class Stool(val legs: Int = 3) : Seat

@Serializable data class StoolUntagged(val a: Int)

@Serializable data class StoolInput(val b: Int)

@Zodable @Serializable
data class Root(
    val mine: Pair,
    val theirs: kotlin.Pair<Int, Stool>,
    val seat: Seat,
    val u: StoolUntagged,
    val i: StoolInput,
)
