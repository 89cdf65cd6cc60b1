package cases.longs_bigint_default

import dev.zodable.Zodable
import jakarta.validation.constraints.Max
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Quota(@field:Max(50) val cap: Long = 5)
