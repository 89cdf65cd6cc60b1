package cases.integer_bounds

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Counters(val byte: Byte, val short: Short, val whole: Int, val long: Long)
