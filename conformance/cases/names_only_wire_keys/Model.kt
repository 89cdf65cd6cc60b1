package cases.names_only_wire_keys

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Account(val userId: Int, @SerialName("nick") val alias: String)
