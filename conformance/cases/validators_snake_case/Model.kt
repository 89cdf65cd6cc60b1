package cases.validators_snake_case

import dev.zodable.Zodable
import dev.zodable.constraints.Min
import dev.zodable.constraints.NotBlank
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonNamingStrategy

@Zodable
@Serializable
data class Root(
    @NotBlank(message = "!blank") val homeURLPath: String,
    @SerialName("maxAge") @Min(1) val age: Int,
    val byPoint: Map<
        Point,
        @Min(1)
        Int,
        >,
)

@Serializable
data class Point(@Min(0) val fromLeft: Int)

val json = Json {
    namingStrategy = JsonNamingStrategy.SnakeCase
    allowStructuredMapKeys = true
}
