package cases.rules_by_name

import dev.zodable.Zodable
import jakarta.validation.constraints.Pattern
import kotlinx.serialization.Serializable

@Zodable
@Serializable
data class Person(
    val workEmail: String?,
    @field:Pattern(regexp = "x+") val homeEmail: String,
    val hasEmail: Boolean,
    val age: Int,
) {
    init {
        require(workEmail?.contains("@") != false && age <= 130)
    }
}
