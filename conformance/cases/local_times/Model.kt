package cases.local_times

import dev.zodable.Zodable
import kotlinx.datetime.LocalDateTime
import kotlinx.datetime.LocalTime
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Shift(val starts: LocalDateTime, val lunch: LocalTime)
