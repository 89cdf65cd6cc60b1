package cases.sealed_leaf_recursive_direct

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Serializable sealed interface Node

@Serializable
@SerialName("dir")
data class Dir(val parent: Dir? = null, val items: List<Node> = listOf(), val box: Box<Dir>? = null) : Node

@Serializable data class Box<T>(val item: T)

@Zodable @Serializable
data class Root(val node: Node)
