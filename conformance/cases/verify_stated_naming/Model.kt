package cases.verify_stated_naming

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json

val json = Json { ignoreUnknownKeys = true }

@Serializable
data class Theme(val fontSize: Int = 12)

@Zodable
@Serializable
data class Profile(val theme: Theme)
