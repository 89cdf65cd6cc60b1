@file:OptIn(ExperimentalSerializationApi::class)

package cases.unknown_keys_by_class

import dev.zodable.Zodable
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.JsonIgnoreUnknownKeys

@Zodable @Serializable
data class Sender(val name: String)

@Zodable @Serializable @JsonIgnoreUnknownKeys
data class Hook(val event: String, val sender: Sender)
