package cases.array_polymorphism

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json

val json = Json { useArrayPolymorphism = true }

@Zodable @Serializable
sealed class Seat

@Zodable @Serializable
@SerialName("stool")
data class Stool(val legs: Int) : Seat()

@Zodable @Serializable
@SerialName("rug")
data object Rug : Seat()

@Zodable @Serializable
data class Nook(val seats: List<Seat>, val spare: Stool?)
