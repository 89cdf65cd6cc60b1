package cases.names_reserved

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Job(
    val schema: String,
    val modelConfig: String,
    val from: Int,
    val `class`: String,
    val default: Boolean,
    val isShut: Boolean,
    val userID: Int,
    val int: Int = 0,
    val list: List<Int> = emptyList(),
    val json: String = "",
)
