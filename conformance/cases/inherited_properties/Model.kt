package cases.inherited_properties

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

abstract class Cached {
    var hits: Int = 0
}

@Zodable @Serializable
abstract class Stored : Cached() {
    @SerialName("rev")
    var revision: Int = 1
    private var shard: String = "a"
    abstract val id: String
}

@Zodable @Serializable
open class Paper(override val id: String) : Stored()

@Zodable @Serializable
class Invoice(val total: Int) : Paper("draft")
