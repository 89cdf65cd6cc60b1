package cases.nullable_defaults

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

fun usualTone() = "bell"

@Zodable @Serializable
data class Alarm(val note: String? = null, val snooze: Int? = 5, val tone: String? = usualTone())
