@file:OptIn(ExperimentalSerializationApi::class)

package cases.enums_case_insensitive

import dev.zodable.Zodable
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json

val json = Json { decodeEnumsCaseInsensitive = true }

@Zodable @Serializable
enum class Level {
    INFO,

    @SerialName("Heads-Up")
    WARNING,
}

@Zodable @Serializable
data class Log(val levels: List<Level>)
