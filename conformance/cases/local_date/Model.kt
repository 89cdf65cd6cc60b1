package cases.local_date

import dev.zodable.Zodable
import kotlinx.datetime.LocalDate
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Diary(val date: LocalDate? = null, val day: LocalDate)
