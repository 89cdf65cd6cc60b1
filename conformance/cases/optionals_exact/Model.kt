package cases.optionals_exact

import dev.zodable.Zodable
import kotlinx.serialization.Required
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Badge(val motto: String?, val rank: Int? = null, @Required val issuer: String? = null)
