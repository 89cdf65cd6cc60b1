@file:OptIn(ExperimentalSerializationApi::class)

package cases.serializer_hand_written_nested

import dev.zodable.Zodable
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.descriptors.buildClassSerialDescriptor
import kotlinx.serialization.descriptors.element
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.encoding.decodeStructure
import kotlinx.serialization.encoding.encodeStructure
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonNamingStrategy

@Serializable data class Unit2(val symbol: String = "m")

class Span(val from: Int, val to: Int?, val unit: Unit2)

object SpanSerializer : KSerializer<Span> {
    override val descriptor = buildClassSerialDescriptor("Span") {
        element<Int>("fromValue")
        element<Int?>("toValue", isOptional = true)
        element<Unit2>("unit")
    }
    override fun serialize(encoder: Encoder, value: Span) = encoder.encodeStructure(descriptor) {
        encodeIntElement(descriptor, 0, value.from)
        if (value.to != null) encodeIntElement(descriptor, 1, value.to)
        encodeSerializableElement(descriptor, 2, Unit2.serializer(), value.unit)
    }
    override fun deserialize(decoder: Decoder) = decoder.decodeStructure(descriptor) {
        var from: Int? = null
        var to: Int? = null
        var unit: Unit2? = null
        while (true) {
            when (decodeElementIndex(descriptor)) {
                0 -> from = decodeIntElement(descriptor, 0)
                1 -> to = decodeNullableSerializableElement(descriptor, 1, Int.serializer())
                2 -> unit = decodeSerializableElement(descriptor, 2, Unit2.serializer())
                else -> break
            }
        }
        Span(requireNotNull(from), to, requireNotNull(unit))
    }
}

val json = Json { namingStrategy = JsonNamingStrategy.SnakeCase }

@Zodable @Serializable
class Root(@Serializable(with = SpanSerializer::class) val span: Span, val base: Unit2)
