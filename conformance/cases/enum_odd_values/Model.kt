package cases.enum_odd_values

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Zodable @Serializable
enum class Sign {
    @SerialName("+")
    PLUS,

    @SerialName("-")
    MINUS,

    @SerialName("3-way")
    TRI,

    @SerialName("")
    BLANK,
    mro,
    None,
    none,
    `class`,
    _hidden_,
}

@Zodable @Serializable
data class Legend(val signs: List<Sign>)
