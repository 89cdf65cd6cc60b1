package shared

import dev.zodable.Zodable
import dev.zodable.constraints.NotBlank
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

@Zodable
@Serializable
data class Buyer(@NotBlank val name: String, val code: Code)

@Serializable(with = CodeSerializer::class)
class Code(val letters: List<Char>)

object CodeSerializer : KSerializer<Code> {
    override val descriptor = PrimitiveSerialDescriptor("Code", PrimitiveKind.STRING)

    override fun serialize(encoder: Encoder, value: Code) = encoder.encodeString(value.letters.joinToString(""))

    override fun deserialize(decoder: Decoder) = Code(decoder.decodeString().toList())
}

fun Buyer.isValid() = validate().isEmpty()
