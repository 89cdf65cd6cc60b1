package cases.names_odd_keys

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Card(
    val _rev: String,
    @SerialName("@ref") val ref: String,
    @SerialName("3d") val solid: Boolean,
    @SerialName("content-type") val media: String? = null,
    val `två ord`: Int = 0,
)
