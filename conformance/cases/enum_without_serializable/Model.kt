package cases.enum_without_serializable

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

enum class Tide {
    @SerialName("ebb")
    LOW,
    HIGH {
        override fun toString() = "up"
    },
}

@Zodable @Serializable
data class Root(val tide: Tide = Tide.LOW, val tides: Map<Tide, Tide> = mapOf())
