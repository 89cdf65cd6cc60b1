package cases.hostile_serial_names

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Zodable @Serializable
enum class Mark {
    @SerialName("it's \"x\"")
    QUOTES,

    @SerialName("a\\nb\nc")
    BREAKS,
}

@Zodable @Serializable
sealed interface Cell

@Zodable @Serializable
@SerialName("*/ \"\"\" `\${x}`")
data object Odd : Cell

@Zodable @Serializable
data class Sheet(
    @SerialName("say \"hi\"") val quoted: Mark,
    @SerialName("C:\\new") val slashed: Cell,
    @SerialName("\${key}") val template: String = "\"\\\n\${'}",
)
