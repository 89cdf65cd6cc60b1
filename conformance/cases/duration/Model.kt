package cases.duration

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlin.time.Duration

@Zodable @Serializable
data class Bake(val time: Duration)
