package cases.python_names_wire

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Zodable
@Serializable
data class Account(
    val userId: Int,
    @SerialName("from") val origin: String,
    @SerialName("e-mail") val mail: String? = null,
)
