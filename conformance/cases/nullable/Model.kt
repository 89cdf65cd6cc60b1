package cases.nullable

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Badge(val motto: String?, val ranks: List<Int?>, val notes: Map<String, String?>?, val owner: String)
