package cases.jackson_types

import com.fasterxml.jackson.annotation.JsonFormat
import dev.zodable.Zodable
import jakarta.validation.constraints.DecimalMin
import java.math.BigDecimal
import java.math.BigInteger
import java.net.URI
import java.time.DayOfWeek
import java.time.Duration
import java.time.Instant
import java.time.LocalDate
import java.time.LocalDateTime
import java.time.LocalTime
import java.time.MonthDay
import java.time.OffsetDateTime
import java.time.Period
import java.time.YearMonth
import java.time.ZoneId
import java.time.ZonedDateTime
import java.util.Date
import java.util.Optional
import java.util.UUID

@Zodable
class Sample(
    val instant: Instant,
    val date: LocalDate,
    @JsonFormat(pattern = "yyyy-MM-dd") val iso: LocalDate,
    val dateTime: LocalDateTime,
    val time: LocalTime,
    val offset: OffsetDateTime,
    val zoned: ZonedDateTime,
    val duration: Duration,
    val period: Period,
    val yearMonth: YearMonth,
    val monthDay: MonthDay,
    val zone: ZoneId,
    val day: DayOfWeek,
    val legacy: Date,
    val id: UUID,
    @field:DecimalMin("0.01") val price: BigDecimal,
    @JsonFormat(shape = JsonFormat.Shape.STRING) val exact: BigDecimal,
    val huge: BigInteger,
    @JsonFormat(shape = JsonFormat.Shape.STRING) val quoted: Long,
    val bytes: ByteArray,
    val chars: CharArray,
    val link: URI,
    val maybe: Optional<String>,
    val pair: Pair<Int, String>,
    val byDate: Map<LocalDate, Int>,
)
