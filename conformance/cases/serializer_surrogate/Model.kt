@file:OptIn(ExperimentalSerializationApi::class)

package cases.serializer_surrogate

import dev.zodable.Zodable
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

@Serializable private class Channels(val r: Int, val g: Int, @SerialName("blue") val b: Int = 0)

object ColourAsChannels : KSerializer<Colour> {
    override val descriptor = SerialDescriptor("Colour", Channels.serializer().descriptor)

    override fun serialize(encoder: Encoder, value: Colour) = encoder.encodeSerializableValue(
        Channels.serializer(),
        with(value) {
            Channels(
                rgb shr 16,
                rgb shr 8 and 255,
                rgb and 255,
            )
        },
    )

    override fun deserialize(decoder: Decoder) =
        with(decoder.decodeSerializableValue(Channels.serializer())) { Colour(r shl 16 or (g shl 8) or b) }
}

@Zodable
@Serializable(with = ColourAsChannels::class)
data class Colour(val rgb: Int)

@Zodable @Serializable
data class Poster(val ink: Colour)
