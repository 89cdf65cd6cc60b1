package cases.contextual

import dev.zodable.Zodable
import kotlinx.serialization.Contextual
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.Json
import kotlinx.serialization.modules.SerializersModule
import java.math.BigDecimal

object DecimalAsText : KSerializer<BigDecimal> {
    override val descriptor = PrimitiveSerialDescriptor("DecimalAsText", PrimitiveKind.STRING)
    override fun serialize(encoder: Encoder, value: BigDecimal) = encoder.encodeString(value.toPlainString())
    override fun deserialize(decoder: Decoder) = BigDecimal(decoder.decodeString())
}

val json = Json { serializersModule = SerializersModule { contextual(BigDecimal::class, DecimalAsText) } }

@Zodable @Serializable
data class Bill(
    @Contextual val net: BigDecimal,
    @Contextual val tax: BigDecimal,
    val tips: List<@Contextual BigDecimal> = emptyList(),
)
