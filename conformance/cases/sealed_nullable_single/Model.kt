package cases.sealed_nullable_single

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Zodable @Serializable
sealed class Tone

@Zodable @Serializable
@SerialName("low")
class Low : Tone()

@Zodable @Serializable
data class Chime(val now: Tone, val next: Tone?)
