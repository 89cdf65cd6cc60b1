package cases.json_elements

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive

@Zodable @Serializable
data class Envelope(val any: JsonElement, val extra: JsonObject, val items: JsonArray, val atom: JsonPrimitive)
