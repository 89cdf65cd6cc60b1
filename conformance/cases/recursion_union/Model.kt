package cases.recursion_union

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Zodable @Serializable
sealed class Rule

@Zodable @Serializable
@SerialName("yes")
data object Yes : Rule()

@Zodable @Serializable
@SerialName("flip")
data class Flip(val of: Rule) : Rule()

@Zodable @Serializable
@SerialName("all")
data class All(val rules: List<Rule>) : Rule()
