package cases.jackson_unwrapped

import com.fasterxml.jackson.annotation.JsonUnwrapped
import dev.zodable.Zodable
import jakarta.validation.Valid
import jakarta.validation.constraints.NotBlank

data class Address(@field:NotBlank val street: String, val zip: String = "0")

@Zodable
data class Person(
    val name: String,
    @JsonUnwrapped @field:Valid val home: Address,
    @JsonUnwrapped(prefix = "work_") @field:Valid val work: Address,
)
