package cases.serializer_on_sealed_leaf

import dev.zodable.Zodable
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

@Serializable sealed interface Paint

@Serializable
@SerialName("rgb")
private class Channels(val r: Int, val g: Int)

object SolidSerializer : KSerializer<Solid> {
    override val descriptor = Channels.serializer().descriptor
    override fun serialize(encoder: Encoder, value: Solid) =
        encoder.encodeSerializableValue(Channels.serializer(), Channels(value.packed / 256, value.packed % 256))
    override fun deserialize(decoder: Decoder) = decoder.decodeSerializableValue(Channels.serializer()).let {
        Solid(it.r * 256 + it.g)
    }
}

@Serializable(with = SolidSerializer::class)
data class Solid(val packed: Int) : Paint

@Zodable @Serializable
data class Root(val paint: Paint, val solid: Solid)
