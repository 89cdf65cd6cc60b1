package cases.names_equal_nested

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Door(val s: State) {
    @Zodable @Serializable
    enum class State { AJAR, }
}

@Zodable @Serializable
data class Tap(val s: State) {
    @Zodable @Serializable
    enum class State { DRIP, }
}

@Zodable @Serializable
data class House(val door: Door, val tap: Tap?)
