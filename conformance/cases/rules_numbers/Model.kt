package cases.rules_numbers

import dev.zodable.Zodable
import jakarta.validation.constraints.DecimalMax
import jakarta.validation.constraints.DecimalMin
import jakarta.validation.constraints.Max
import jakarta.validation.constraints.Min
import jakarta.validation.constraints.Negative
import jakarta.validation.constraints.NegativeOrZero
import jakarta.validation.constraints.Positive
import jakarta.validation.constraints.PositiveOrZero
import kotlinx.serialization.Serializable

@Zodable
@Serializable
data class Figures(
    @field:Min(18, message = "At least {value}") @field:Max(130, message = "At most {value}") val age: Int,
    @field:Min(-9007199254740993, message = "Too low") @field:Max(9007199254740993, message = "Too high") val big: Long,
    @field:DecimalMin("0.01", message = "Too cheap") @field:DecimalMax("1E+3", message = "Too dear") val price: Double,
    @field:DecimalMax("1.5", inclusive = false, message = "Below {value}") val ratio: Double? = null,
    @field:DecimalMin("1.5", message = "Two or more") val half: Int,
    @field:Positive(message = "Positive") val up: Int = 0,
    @field:PositiveOrZero(message = "Not negative") val zeroUp: Double = 0.0,
    @field:Negative(message = "Negative") val down: Short,
    @field:NegativeOrZero(message = "Not positive") val zeroDown: Long = 0,
)
