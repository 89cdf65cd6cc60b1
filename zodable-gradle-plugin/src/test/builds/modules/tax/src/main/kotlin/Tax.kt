package tax

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable
@Serializable
data class Tax(val rate: Int)
