package cases.primitives

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Sensor(val label: String, val on: Boolean, val count: Int, val level: Double)
