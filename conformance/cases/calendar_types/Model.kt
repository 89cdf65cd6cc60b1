package cases.calendar_types

import dev.zodable.Zodable
import kotlinx.datetime.DatePeriod
import kotlinx.datetime.DateTimePeriod
import kotlinx.datetime.DayOfWeek
import kotlinx.datetime.Month
import kotlinx.datetime.UtcOffset
import kotlinx.datetime.YearMonth
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Lease(
    val since: YearMonth,
    val review: Month,
    val cleaning: DayOfWeek,
    val offset: UtcOffset,
    val term: DatePeriod,
    val notice: DateTimePeriod,
)
