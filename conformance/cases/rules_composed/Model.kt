package cases.rules_composed

import dev.zodable.Zodable
import jakarta.validation.Constraint
import jakarta.validation.OverridesAttribute
import jakarta.validation.Payload
import jakarta.validation.ReportAsSingleViolation
import jakarta.validation.constraints.NotBlank
import jakarta.validation.constraints.Pattern
import jakarta.validation.constraints.Size
import kotlinx.serialization.Serializable
import org.hibernate.validator.constraints.Range
import kotlin.reflect.KClass

@NotBlank(message = "Blank")
@Size(max = 8, message = "Over {max}")
@Constraint(validatedBy = [])
@Target(AnnotationTarget.FIELD, AnnotationTarget.ANNOTATION_CLASS)
annotation class Word(
    @get:OverridesAttribute(constraint = Size::class, name = "max") val longest: Int = 5,
    val message: String = "",
    val groups: Array<KClass<*>> = [],
    val payload: Array<KClass<out Payload>> = [],
)

@Word(longest = 4)
@Pattern(regexp = "[0-9]*")
@ReportAsSingleViolation
@Constraint(validatedBy = [])
@Target(AnnotationTarget.FIELD)
annotation class Pin(
    val message: String = "No PIN",
    val groups: Array<KClass<*>> = [],
    val payload: Array<KClass<out Payload>> = [],
)

interface OnCreate

@Zodable
@Serializable
data class Account(
    @field:Word val user: String,
    @field:Word(longest = 3) val slug: String,
    @field:Pin val pin: String,
    @field:Range(min = 1, max = 100, message = "From {min} to {max}") val percent: Int,
    @field:NotBlank(groups = [OnCreate::class]) val born: String,
)
