package cases.map_keys_of_every_kind

import dev.zodable.Zodable
import kotlinx.datetime.LocalDate
import kotlinx.serialization.Serializable
import kotlin.time.Duration
import kotlin.time.Instant

@Zodable @Serializable
data class Root(
    val chars: Map<Char, Int> = mapOf(),
    val doubles: Map<Double, Int> = mapOf(),
    val bytes: Map<Byte, Int> = mapOf(),
    val unsigned: Map<UInt, Int> = mapOf(),
    val days: Map<LocalDate, Int> = mapOf(),
    val moments: Map<Instant, Int> = mapOf(),
    val spans: Map<Duration, Int> = mapOf(),
    val longs: Map<Long, Int> = mapOf(),
)
