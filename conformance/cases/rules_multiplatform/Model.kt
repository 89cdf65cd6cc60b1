package cases.rules_multiplatform

import dev.zodable.ZodRequiredIf
import dev.zodable.Zodable
import dev.zodable.constraints.Email
import dev.zodable.constraints.Max
import dev.zodable.constraints.MultipleOf
import dev.zodable.constraints.NotBlank
import dev.zodable.constraints.NotEmpty
import dev.zodable.constraints.Pattern
import dev.zodable.constraints.Positive
import dev.zodable.constraints.PositiveOrZero
import dev.zodable.constraints.Size
import dev.zodable.constraints.Unique
import dev.zodable.constraints.Url
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Serializable
enum class Kind { PERSON, COMPANY }

@Serializable
@JvmInline
value class Sku(@Pattern("""[A-Z]{3}-\d+""", message = "No SKU") val text: String)

@Serializable
data class Line(@Positive(message = "None") val count: Int, @Email(message = "No address") val mail: String? = null)

@Zodable
@Serializable
data class Order(
    val kind: Kind = Kind.PERSON,
    @SerialName("vat_id") @ZodRequiredIf("kind", "COMPANY", message = "A company needs one") val vatId: String? = null,
    @Size(max = 6, message = "At most {max}") val sku: Sku,
    @Unique(message = "Twice") @NotEmpty(message = "Empty") val skus: List<Sku>,
    @Url(message = "No URL") val site: String? = null,
    @NotBlank(message = "Blank") @Size(max = 4, message = "Long") val name: String = "",
    @Pattern("""(?!.*(.)\1)[é\p{Alpha}]*+\s?""", message = "No word") val word: String = "",
    @MultipleOf("0.05", message = "Not round") val cents: Double = 0.0,
    @MultipleOf("12", message = "No dozen") val dozen: Int = 12,
    @Max(9007199254740993, message = "Too high") val id: Long,
    val lines: List<Line> = emptyList(),
    val stock: Map<
        String,
        @PositiveOrZero(message = "Below zero")
        Int,
        > = emptyMap(),
)
