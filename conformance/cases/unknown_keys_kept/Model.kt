package cases.unknown_keys_kept

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json

val json = Json { ignoreUnknownKeys = true }

@Serializable
sealed interface Event

@Serializable
@SerialName("push")
data class Push(val commits: Int) : Event

@Zodable
@Serializable
data class Hook(val event: Event, val retryCount: Int = 0)
