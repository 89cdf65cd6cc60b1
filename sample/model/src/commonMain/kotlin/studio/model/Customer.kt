package studio.model

import dev.zodable.ZodRequiredIf
import dev.zodable.Zodable
import dev.zodable.constraints.Email
import dev.zodable.constraints.NotBlank
import dev.zodable.constraints.NotEmpty
import dev.zodable.constraints.Size
import kotlinx.serialization.Serializable
import kotlin.jvm.JvmInline

/** Who books and pays. */
@Zodable
@Serializable
data class Customer(
    @NotBlank(message = "Tell us who is coming.")
    @Size(max = 60, message = "Keep the name within {max} characters.")
    val name: String,
    val email: EmailAddress,
    val isCompany: Boolean = false,
    /** Printed on the invoice. */
    @ZodRequiredIf(property = "isCompany", equals = "true", message = "A company needs a VAT number.")
    val vatNumber: String? = null,
)

/** Its rules hold wherever it is used. */
@JvmInline
@Serializable
@NotEmpty(message = "We need an address for your ticket.")
@Email(message = "That does not look like an email address.")
value class EmailAddress(val value: String)
