package cases.names_of_object_members

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Serializable sealed interface Part

@Serializable
@SerialName("part")
data class Piece(val constructor: String? = null, @SerialName("toString") val text: Int = 1) : Part

@Zodable @Serializable
data class Root(
    val valueOf: Int? = null,
    val hasOwnProperty: String = "h",
    val part: Part,
    val map: Map<String, Int> = mapOf(),
)
