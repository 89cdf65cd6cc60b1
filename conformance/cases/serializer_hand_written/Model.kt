package cases.serializer_hand_written

import dev.zodable.Zodable
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.descriptors.buildClassSerialDescriptor
import kotlinx.serialization.encoding.CompositeDecoder
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.encoding.decodeStructure
import kotlinx.serialization.encoding.encodeStructure

object SpanSerializer : KSerializer<IntRange> {
    override val descriptor = buildClassSerialDescriptor("Span") {
        element("from", Int.serializer().descriptor)
        element("to", Int.serializer().descriptor, isOptional = true)
    }

    override fun serialize(encoder: Encoder, value: IntRange) = encoder.encodeStructure(descriptor) {
        encodeIntElement(descriptor, 0, value.first)
        encodeIntElement(descriptor, 1, value.last)
    }

    override fun deserialize(decoder: Decoder) = decoder.decodeStructure(descriptor) {
        val ends = generateSequence { decodeElementIndex(descriptor) }
            .takeWhile { it != CompositeDecoder.DECODE_DONE }
            .associateWith { decodeIntElement(descriptor, it) }
        ends.getValue(0)..(ends[1] ?: 100)
    }
}

@Zodable
@Serializable
data class Chart(@Serializable(with = SpanSerializer::class) val years: IntRange)
