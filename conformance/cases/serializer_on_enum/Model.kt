package cases.serializer_on_enum

import dev.zodable.Zodable
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

object StateAsCode : KSerializer<State> {
    override val descriptor = PrimitiveSerialDescriptor("StateAsCode", PrimitiveKind.STRING)

    override fun serialize(encoder: Encoder, value: State) = encoder.encodeString(value.code)

    override fun deserialize(decoder: Decoder): State {
        val code = decoder.decodeString()
        return State.entries.single { it.code == code }
    }
}

@Serializable(with = StateAsCode::class)
enum class State(val code: String) { OPEN("o"), ON_HOLD("on hold") }

@Zodable
@Serializable
data class Ticket(val state: State = State.ON_HOLD, val days: Map<State, Int> = emptyMap())
