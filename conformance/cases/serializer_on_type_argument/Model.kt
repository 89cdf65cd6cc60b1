package cases.serializer_on_type_argument

import dev.zodable.Zodable
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

object BitSerializer : KSerializer<Boolean> {
    override val descriptor = PrimitiveSerialDescriptor("BitSerializer", PrimitiveKind.INT)
    override fun serialize(encoder: Encoder, value: Boolean) = encoder.encodeInt(if (value) 1 else 0)
    override fun deserialize(decoder: Decoder) = decoder.decodeInt() != 0
}

@Zodable @Serializable
data class Panel(
    val bits: List<
        @Serializable(with = BitSerializer::class)
        Boolean,
        >,
    val named: Map<
        String,
        @Serializable(with = BitSerializer::class)
        Boolean,
        >,
    val plain: List<Boolean>,
)
