package cases.sealed_nested

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Zodable @Serializable
sealed interface Cargo

@Zodable @Serializable
sealed interface Liquid : Cargo

@Zodable @Serializable
@SerialName("oil")
data class Oil(val litres: Int) : Liquid

@Zodable @Serializable
@SerialName("milk")
data class Milk(val litres: Int) : Liquid

@Zodable @Serializable
@SerialName("coal")
data class Coal(val tonnes: Int) : Cargo

@Zodable @Serializable
data class Hold(val any: Cargo, val tank: Liquid)
