package cases.views_create

import dev.zodable.ZodView
import dev.zodable.Zodable
import jakarta.validation.constraints.Size
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Serializable
data class Address(val street: String, val zip: String? = null)

@Zodable
@Serializable
@ZodView("UserCreate", omit = ["id"], required = ["nick", "addresses.*.zip"])
data class User(
    val id: Long,
    @SerialName("full_name") @field:Size(min = 2) val name: String,
    val role: String = "guest",
    val nick: String? = "none",
    val addresses: List<Address> = emptyList(),
)

@Serializable
data class FullAddress(val street: String, val zip: String)

/** The view, written out for the judge. */
@Serializable
data class UserCreate(
    @SerialName("full_name") @field:Size(min = 2) val name: String,
    val role: String = "guest",
    val nick: String,
    val addresses: List<FullAddress> = emptyList(),
)
