package cases.serializer_on_class

import dev.zodable.Zodable
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

object ColourAsHex : KSerializer<Colour> {
    override val descriptor = PrimitiveSerialDescriptor("ColourAsHex", PrimitiveKind.STRING)
    override fun serialize(encoder: Encoder, value: Colour) =
        encoder.encodeString("#" + value.rgb.toString(16).padStart(6, '0'))
    override fun deserialize(decoder: Decoder) = Colour(decoder.decodeString().drop(1).toInt(16))
}

object RankAsCode : KSerializer<Rank> {
    override val descriptor = PrimitiveSerialDescriptor("RankAsCode", PrimitiveKind.INT)
    override fun serialize(encoder: Encoder, value: Rank) = encoder.encodeInt(value.ordinal)
    override fun deserialize(decoder: Decoder) = Rank.entries[decoder.decodeInt()]
}

@Zodable
@Serializable(with = ColourAsHex::class)
data class Colour(val rgb: Int)

@Zodable
@Serializable(with = RankAsCode::class)
enum class Rank { CIVIL, STATE }

@Zodable @Serializable
data class Flag(val stripes: List<Colour>, val rank: Rank)
