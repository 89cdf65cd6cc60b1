package cases.validators

import cases.validators.library.Address
import dev.zodable.ZodRequiredIf
import dev.zodable.Zodable
import dev.zodable.constraints.DecimalMax
import dev.zodable.constraints.DecimalMin
import dev.zodable.constraints.Email
import dev.zodable.constraints.Max
import dev.zodable.constraints.Min
import dev.zodable.constraints.MultipleOf
import dev.zodable.constraints.Negative
import dev.zodable.constraints.NegativeOrZero
import dev.zodable.constraints.NotBlank
import dev.zodable.constraints.NotEmpty
import dev.zodable.constraints.NotNull
import dev.zodable.constraints.Pattern
import dev.zodable.constraints.Pattern.Flag
import dev.zodable.constraints.Positive
import dev.zodable.constraints.PositiveOrZero
import dev.zodable.constraints.Size
import dev.zodable.constraints.Unique
import dev.zodable.constraints.Url
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

// A message that begins with "!" must be the same everywhere. The standard ones are each library's own.

@Zodable
@Serializable
data class Root(
    val texts: Texts? = null,
    val patterns: Patterns? = null,
    val numbers: Numbers? = null,
    val containers: Containers? = null,
    val nested: Nested? = null,
    val customer: Customer? = null,
)

@NotBlank(message = "!blank code")
@Size(max = 3, message = "!long code")
annotation class Code

@Serializable
data class Texts(
    @Size(min = 2, max = 4, message = "!from {min} to {max}") val sized: String,
    @Size(min = 2, message = "!short") @Size(max = 3, message = "!long") val twice: String?,
    @NotBlank val name: String,
    @NotEmpty(message = "!\"\$x\" %L \\{min\\} \\\\ é😀·\n«") val odd: String?,
    @NotNull(message = "!missing") val given: String? = null,
    @NotBlank(message = "!title") val title: String = "",
    @Email(message = "!mail") val email: String,
    @Email(regexp = ".*\\.org", message = "!org") val org: String,
    @Url(message = "{no.such.key}") val site: String,
    @Code val code: String,
)

@Serializable
data class Patterns(
    @Pattern("a|ab|abc", message = "!not {regexp}") val alternatives: String,
    @Pattern("\\w+\\s\\d") val classes: String,
    @Pattern("^.{2}$") val dots: String,
    @Pattern("[a-ké]+", [Flag.CASE_INSENSITIVE]) val anyCase: String,
    @Pattern("a.b # why", [Flag.DOTALL, Flag.COMMENTS]) val flagged: String,
    @Pattern("\\p{Alpha}[\\p{Punct}&&[^.]]\\Q+\\E") val posix: String,
    @Pattern("(?i)(?!ab)\\p{L}+") val letters: String,
)

@Serializable
data class Numbers(
    @Min(-1) @Max(5, message = "!at most {value}") val small: Byte,
    @Min(9007199254740993) @Max(9223372036854775806) val long: Long,
    @Min(Long.MIN_VALUE) @Negative val negative: Long,
    @DecimalMax("18446744073709551614") @Positive val unsigned: ULong,
    @DecimalMin("0.5") @DecimalMax("3", inclusive = false) val between: Int,
    @DecimalMin("0.1", inclusive = false) @DecimalMax("1e2") val double: Double,
    @DecimalMax("0.1") @PositiveOrZero val float: Float,
    @NegativeOrZero val nothing: Double?,
    @MultipleOf("0.1", message = "!tenths") val price: Double,
    @MultipleOf("3") val triple: Long,
    @MultipleOf("1.5") val halves: Int,
)

@Serializable
enum class Fit {
    @SerialName("s")
    SMALL,
    LARGE,
}

@JvmInline
@Serializable
@Size(max = 3, message = "!long tag")
value class Tag(@NotEmpty(message = "!empty tag") val text: String)

typealias Score =
    @Min(0, message = "!score")
    Int

@Serializable
class Containers(
    @Size(min = 1, max = 2) @Unique(message = "!twice") val list: List<@NotBlank String>,
    val set: Set<Score>,
    @NotEmpty val bytes: ByteArray,
    @Unique val grid: Array<
        List<
            @NotNull(message = "!hole")
            Double?,
            >,
        >,
    @Size(max = 2, message = "!entries") val map: Map<String, Score>,
    val byEnum: Map<
        Fit,
        @NotNull(message = "!no score")
        Score?,
        >,
    val byNumber: Map<Int, Tag?>,
    val byTag: Map<Tag, Int>,
    val pair: Pair<Tag, Triple<Int, Score, Score>>,
    @Size(min = 2, message = "!short tag") val tag: Tag?,
)

@Serializable
data class Page<T : Any>(@Size(max = 2) val items: List<T>, val next: Page<T>? = null)

@Serializable
abstract class Entity<I> {
    @Positive(message = "!version")
    var version: Int = 1

    @Size(max = 3, message = "!long label")
    abstract val label: String
}

@Serializable
class Node(@NotBlank(message = "!blank label") override val label: String, val children: List<Node>) : Entity<Int>()

@Serializable
sealed interface Outcome<out T> {
    @Serializable
    @SerialName("#found")
    data class Found<T>(val value: T) : Outcome<T>

    @Serializable
    @SerialName("#failed")
    data class Failed(@Min(400) val `in`: Int) : Outcome<Nothing>

    @Serializable
    @SerialName("#waiting")
    data object Waiting : Outcome<Nothing>
}

@Serializable
class Nested(
    val address: Address,
    val page: Page<List<Score>>,
    val pages: Page<Page<Map<Fit, Tag>>>,
    val tree: Node,
    val outcomes: List<Outcome<Address>>,
)

@Serializable
data class Customer(
    val size: Fit = Fit.SMALL,
    val seats: Int,
    val tag: Tag?,
    val trial: Boolean,
    @ZodRequiredIf("size", "SMALL", message = "!owner") val owner: String? = null,
    @ZodRequiredIf("seats", "3") @ZodRequiredIf("tag", "ab", message = "!tagged") val vat: String? = null,
    @ZodRequiredIf("trial", "true") @Size(min = 2) val until: String? = null,
)
