package cases.optionals_nullable

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable
@Serializable
data class Badge(val motto: String?, val rank: Int? = null)
