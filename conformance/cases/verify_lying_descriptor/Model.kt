package cases.verify_lying_descriptor

import dev.zodable.Zodable
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

/** Says String, but reads and writes a number. */
object LevelSerializer : KSerializer<Level> {
    override val descriptor = PrimitiveSerialDescriptor("LevelSerializer", PrimitiveKind.STRING)

    override fun serialize(encoder: Encoder, value: Level) = encoder.encodeInt(value.step)

    override fun deserialize(decoder: Decoder) = Level(decoder.decodeInt())
}

/** Reads the number that it promises, but writes a string. */
object CountSerializer : KSerializer<Int> {
    override val descriptor = PrimitiveSerialDescriptor("CountSerializer", PrimitiveKind.INT)

    override fun serialize(encoder: Encoder, value: Int) = encoder.encodeString(value.toString())

    override fun deserialize(decoder: Decoder) = decoder.decodeInt()
}

@Serializable(with = LevelSerializer::class)
class Level(val step: Int)

@Serializable
class Dial(val levels: List<Level>)

@Serializable
class Counter(@Serializable(with = CountSerializer::class) val count: Int)

@Zodable
@Serializable
class Meter(val dial: Dial?, val counter: Counter?)
