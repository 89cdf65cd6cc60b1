package cases.serializer_transforming_to_string

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.builtins.ListSerializer
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.JsonTransformingSerializer
import kotlinx.serialization.json.jsonArray
import kotlinx.serialization.json.jsonPrimitive

object CommaList : JsonTransformingSerializer<List<String>>(ListSerializer(String.serializer())) {
    override fun transformSerialize(element: JsonElement) =
        JsonPrimitive(element.jsonArray.joinToString(",") { it.jsonPrimitive.content })
    override fun transformDeserialize(element: JsonElement) =
        JsonArray(element.jsonPrimitive.content.split(",").map(::JsonPrimitive))
}

@Zodable @Serializable
data class Root(@Serializable(with = CommaList::class) val tags: List<String> = emptyList(), val plain: List<String>)
