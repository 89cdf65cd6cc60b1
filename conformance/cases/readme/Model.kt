package cases.readme

import dev.zodable.Zodable
import dev.zodable.constraints.Min
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Zodable
@Serializable
data class User(
    @SerialName("full_name") val name: String,
    @Min(18, message = "Adults only.") val age: Int,
    val role: Role = Role.GUEST,
    val email: String? = null,
)

enum class Role { ADMIN, GUEST }
