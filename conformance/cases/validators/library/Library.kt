package cases.validators.library

import dev.zodable.constraints.Max
import dev.zodable.constraints.NotBlank
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Serializable
data class Address(
    @SerialName("zip code") @NotBlank(message = "!no zip") val zip: String,
    val floors: List<
        @Max(9)
        Int,
        >,
)
