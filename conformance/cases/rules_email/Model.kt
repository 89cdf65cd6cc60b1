package cases.rules_email

import dev.zodable.Zodable
import jakarta.validation.constraints.Email
import kotlinx.serialization.Serializable

@Zodable
@Serializable
data class Contact(
    @field:Email(message = "No address") val email: String,
    @field:Email(regexp = """.*\.org""", message = "No .org address") val work: String? = null,
)
