package cases.inherited_generic

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Serializable abstract class Stamped<T> {
    var stamp: T? = null
    var history: List<T> = emptyList()
}

@Serializable abstract class Counted<U> : Stamped<List<U>>()

@Zodable @Serializable
class Root(val name: String) : Counted<Int>()
