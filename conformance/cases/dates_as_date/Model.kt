package cases.dates_as_date

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlin.time.Instant

@Zodable
@Serializable
data class Loan(val out: Instant, val back: Instant? = null)
