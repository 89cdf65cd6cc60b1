@file:UseSerializers(DateAsEpochDay::class, UuidAsText::class)

package cases.serializer_for_file

import dev.zodable.Zodable
import kotlinx.datetime.LocalDate
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.UseSerializers
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import java.util.UUID

object DateAsEpochDay : KSerializer<LocalDate> {
    override val descriptor = PrimitiveSerialDescriptor("DateAsEpochDay", PrimitiveKind.INT)
    override fun serialize(encoder: Encoder, value: LocalDate) = encoder.encodeInt(value.toEpochDays().toInt())
    override fun deserialize(decoder: Decoder) = LocalDate.fromEpochDays(decoder.decodeInt())
}

object UuidAsText : KSerializer<UUID> {
    override val descriptor = PrimitiveSerialDescriptor("UuidAsText", PrimitiveKind.STRING)
    override fun serialize(encoder: Encoder, value: UUID) = encoder.encodeString(value.toString())
    override fun deserialize(decoder: Decoder) = UUID.fromString(decoder.decodeString())
}

@Zodable @Serializable
data class Harvest(val field: UUID, val sown: LocalDate, val picked: List<LocalDate?>)
