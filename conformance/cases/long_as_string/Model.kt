package cases.long_as_string

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.builtins.LongAsStringSerializer

@Zodable @Serializable
data class Stub(@Serializable(with = LongAsStringSerializer::class) val no: Long)
