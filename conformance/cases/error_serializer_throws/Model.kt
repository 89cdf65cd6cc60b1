package cases.error_serializer_throws

import dev.zodable.Zodable
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

object Sealed : KSerializer<String> {
    init {
        error("no key is set")
    }

    override val descriptor = PrimitiveSerialDescriptor("Sealed", PrimitiveKind.STRING)

    override fun serialize(encoder: Encoder, value: String) = encoder.encodeString(value)

    override fun deserialize(decoder: Decoder) = decoder.decodeString()
}

@Zodable
@Serializable
data class Vault(@Serializable(with = Sealed::class) val secret: String)
