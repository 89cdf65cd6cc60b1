package cases.array_polymorphism_scalars

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json

val json = Json { useArrayPolymorphism = true }

@Serializable sealed interface Cell

@Serializable
@SerialName("count")
@JvmInline
value class Count(val value: Int) : Cell

@Serializable
@SerialName("mark")
enum class Mark : Cell { X, O }

@Serializable
@SerialName("row")
data class Row(val cells: List<Cell>) : Cell

@Zodable @Serializable
data class Root(val cell: Cell)
