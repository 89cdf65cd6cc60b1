package cases.longs_bigint

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Meter(
    val ticks: Long,
    val total: ULong = 0u,
    val marks: Map<Long, List<Long>> = emptyMap(),
    val rate: Double = 1.0,
)
