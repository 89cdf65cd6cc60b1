package cases.serializer_transforming

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.builtins.ListSerializer
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonTransformingSerializer

object OneOrMany : JsonTransformingSerializer<List<String>>(ListSerializer(String.serializer())) {
    override fun transformSerialize(element: JsonElement) = (element as JsonArray).singleOrNull() ?: element

    override fun transformDeserialize(element: JsonElement) = element as? JsonArray ?: JsonArray(listOf(element))
}

@Zodable
@Serializable
data class Memo(@Serializable(with = OneOrMany::class) val to: List<String>)
