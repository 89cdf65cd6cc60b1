package cases.views_partial

import dev.zodable.ZodView
import dev.zodable.Zodable
import jakarta.validation.constraints.Size
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Serializable
data class Address(val street: String, val zip: String? = null, val country: String = "DE")

@Zodable
@Serializable
@ZodView("UserPatch", pick = ["name", "role", "nick", "addresses"], partial = true)
data class User(
    val id: Long,
    @SerialName("full_name") @field:Size(min = 2) val name: String,
    val role: String = "guest",
    val nick: String? = "none",
    val addresses: List<Address> = emptyList(),
)

const val UNCHANGED = "(unchanged)"

/** The view, written out for the judge. */
@Serializable
data class UserPatch(
    @SerialName("full_name") @field:Size(min = 2) val name: String = UNCHANGED,
    val role: String = UNCHANGED,
    val nick: String? = UNCHANGED,
    val addresses: List<AddressPatch> = emptyList(),
)

@Serializable
data class AddressPatch(val street: String, val zip: String? = UNCHANGED, val country: String = UNCHANGED)
