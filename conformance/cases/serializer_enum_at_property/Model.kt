package cases.serializer_enum_at_property

import dev.zodable.Zodable
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

enum class Level { LOW, HIGH }

object LevelAsLetter : KSerializer<Level> {
    override val descriptor = PrimitiveSerialDescriptor("LevelAsLetter", PrimitiveKind.STRING)
    override fun serialize(encoder: Encoder, value: Level) = encoder.encodeString(value.name.take(1))
    override fun deserialize(decoder: Decoder) = decoder.decodeString().let { letter ->
        Level.entries.single {
            it.name.take(1) ==
                letter
        }
    }
}

@Zodable @Serializable
data class Root(
    @Serializable(with = LevelAsLetter::class) val short: Level = Level.HIGH,
    val long: Level = Level.HIGH,
    val keyed: Map<
        @Serializable(with = LevelAsLetter::class)
        Level,
        Int,
        > = mapOf(),
)
