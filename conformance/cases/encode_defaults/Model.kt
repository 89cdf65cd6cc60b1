@file:OptIn(ExperimentalSerializationApi::class)

package cases.encode_defaults

import dev.zodable.Zodable
import kotlinx.serialization.EncodeDefault
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json

val json = Json { encodeDefaults = true }

@Zodable @Serializable
data class Kettle(
    val id: Int,
    val cups: Int = 2,
    val label: String? = "kettle $id",
    @EncodeDefault(EncodeDefault.Mode.NEVER) val tags: List<String> = emptyList(),
)
