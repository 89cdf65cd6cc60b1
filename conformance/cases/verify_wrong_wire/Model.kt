package cases.verify_wrong_wire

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

object DecimalAsNumber : KSerializer<BigDecimal> {
    override val descriptor = PrimitiveSerialDescriptor("DecimalAsNumber", PrimitiveKind.DOUBLE)

    override fun serialize(encoder: Encoder, value: BigDecimal) = encoder.encodeDouble(value.toDouble())

    override fun deserialize(decoder: Decoder) = BigDecimal(decoder.decodeDouble())
}

val json = Json { serializersModule = SerializersModule { contextual(BigDecimal::class, DecimalAsNumber) } }

@Serializable
data class Line(@Contextual val net: BigDecimal)

@Zodable
@Serializable
data class Bill(val lines: List<Line>)
