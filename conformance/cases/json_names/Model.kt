@file:OptIn(ExperimentalSerializationApi::class)

package cases.json_names

import dev.zodable.Zodable
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.JsonNames

@Zodable @Serializable
enum class Shade {
    @JsonNames("GRAY")
    GREY,
    RED,
}

@Zodable @Serializable
data class Paint(@JsonNames("color", "hue") val colour: Shade, @JsonNames("qty") val tins: Int = 1)
