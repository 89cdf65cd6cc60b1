package cases.recursion_generic

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Tree<T>(val fruit: T, val branches: List<Tree<T>>)

@Zodable @Serializable
data class Orchard(val counts: Tree<Int>, val names: Tree<String?>)
