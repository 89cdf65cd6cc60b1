package cases.jackson_naming_3

import com.fasterxml.jackson.annotation.JsonProperty
import dev.zodable.Zodable
import tools.jackson.databind.PropertyNamingStrategies
import tools.jackson.databind.annotation.JsonNaming

@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy::class)
data class SnakeCase(val userID: Int, val myURLPath: Int, val url2Go: Int)

@JsonNaming(PropertyNamingStrategies.UpperSnakeCaseStrategy::class)
data class UpperSnakeCase(val userID: Int, val myURLPath: Int, val url2Go: Int)

@JsonNaming(PropertyNamingStrategies.KebabCaseStrategy::class)
data class KebabCase(val userID: Int, val myURLPath: Int, val url2Go: Int)

@JsonNaming(PropertyNamingStrategies.LowerDotCaseStrategy::class)
data class LowerDotCase(val userID: Int, val myURLPath: Int, val url2Go: Int)

@JsonNaming(PropertyNamingStrategies.UpperCamelCaseStrategy::class)
data class UpperCamelCase(val userID: Int, val myURLPath: Int, val url2Go: Int)

@JsonNaming(PropertyNamingStrategies.LowerCaseStrategy::class)
data class LowerCase(val userID: Int, val myURLPath: Int, val url2Go: Int)

@Zodable
data class Styles(
    val snakeCase: SnakeCase,
    val upperSnakeCase: UpperSnakeCase,
    val kebabCase: KebabCase,
    val lowerDotCase: LowerDotCase,
    val upperCamelCase: UpperCamelCase,
    val lowerCase: LowerCase,
    @JsonProperty("asItIs") val pinned: Int,
    val isShown: Boolean,
)

val snakeCase = true
