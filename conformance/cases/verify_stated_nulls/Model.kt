package cases.verify_stated_nulls

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json

val json = Json { explicitNulls = false }

@Zodable
@Serializable
data class Badge(val motto: String?, val rank: Int = 1)
