@file:OptIn(ExperimentalSerializationApi::class)

package cases.instance_settings

import dev.zodable.Zodable
import kotlinx.serialization.Contextual
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonNamingStrategy
import kotlinx.serialization.modules.SerializersModule
import java.math.BigDecimal

object DecimalAsText : KSerializer<BigDecimal> {
    override val descriptor = PrimitiveSerialDescriptor("DecimalAsText", PrimitiveKind.STRING)

    override fun serialize(encoder: Encoder, value: BigDecimal) = encoder.encodeString(value.toPlainString())

    override fun deserialize(decoder: Decoder) = BigDecimal(decoder.decodeString())
}

val json = Json {
    namingStrategy = JsonNamingStrategy.SnakeCase
    explicitNulls = false
    classDiscriminator = "kind"
    serializersModule = SerializersModule { contextual(BigDecimal::class, DecimalAsText) }
}

@Serializable
sealed interface Payer

@Serializable
@SerialName("firm")
data class Firm(val taxNumber: String?) : Payer

@Zodable
@Serializable
data class Bill(@Contextual val netTotal: BigDecimal, val payer: Payer)
