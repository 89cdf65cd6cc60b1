package cases.structured_map_keys

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json

val json = Json { allowStructuredMapKeys = true }

@Zodable @Serializable
data class Square(val x: Int, val y: Int)

@Zodable @Serializable
data class Board(val pieces: Map<Square, String>, val scores: Map<String, Int>)
