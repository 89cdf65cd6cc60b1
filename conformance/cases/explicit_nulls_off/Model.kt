package cases.explicit_nulls_off

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json

val json = Json { explicitNulls = false }

@Zodable @Serializable
data class Badge(
    val owner: String,
    val motto: String?,
    val rank: Int? = 1,
    val notes: Map<String, String?> = emptyMap(),
)
