package cases.rules_text

import dev.zodable.Zodable
import jakarta.validation.Valid
import jakarta.validation.constraints.Max
import jakarta.validation.constraints.NotBlank
import jakarta.validation.constraints.NotEmpty
import jakarta.validation.constraints.NotNull
import jakarta.validation.constraints.Pattern
import jakarta.validation.constraints.Size
import kotlinx.serialization.Serializable

interface Named {
    @get:NotBlank(message = "Give a name")
    val name: String?
}

@Serializable
data class Address(@field:Pattern(regexp = """^\d{5}(-\d{4})?$""", message = "No zip code") val zip: String)

@Zodable
@Serializable
data class Profile(
    override val name: String?,
    @get:Pattern(regexp = """[a-z]+-\w*""", flags = [Pattern.Flag.CASE_INSENSITIVE], message = "No code")
    @get:Pattern(regexp = ".{0,6}", message = "Must match {regexp}")
    val code: String,
    @Size(min = 2, max = 4, message = "From {min} to {max}, \\{in all\\}") val nick: String? = null,
    @field:NotEmpty(message = "Write a note") val note: String = "",
    @field:Size(max = 3, message = "Too many") val tags: List<
        @Size(min = 2, message = "Too short")
        String,
        > =
        emptyList(),
    @field:NotEmpty(message = "No scores") val scores: Map<
        String,
        @Max(9, message = "Above {value}")
        Int,
        >,
    @field:NotNull(message = "Where?") @field:Valid val home: Address? = null,
    val others: List<@Valid Address> = emptyList(),
) : Named
