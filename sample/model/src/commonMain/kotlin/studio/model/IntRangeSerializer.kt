package studio.model

import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

/** Writes `2..8` as `{"min": 2, "max": 8}`. */
object IntRangeSerializer : KSerializer<IntRange> {
    override val descriptor: SerialDescriptor = Bounds.serializer().descriptor

    override fun serialize(encoder: Encoder, value: IntRange): Unit =
        encoder.encodeSerializableValue(Bounds.serializer(), Bounds(value.first, value.last))

    override fun deserialize(decoder: Decoder): IntRange =
        decoder.decodeSerializableValue(Bounds.serializer()).run { min..max }
}

/** A range that includes both ends. */
@Serializable
private class Bounds(val min: Int, val max: Int)
