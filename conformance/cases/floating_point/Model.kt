package cases.floating_point

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Gauge(val coarse: Float, val fine: Double)
