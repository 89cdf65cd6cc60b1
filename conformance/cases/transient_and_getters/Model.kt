package cases.transient_and_getters

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.Transient

@Zodable @Serializable
class Tile(val side: Int, @Transient val memo: String = "") {
    @Transient val lock: Any = Any()
    val area: Int get() = side * side
    val rim: Int by lazy { side * 4 }
    var doubled: Int
        get() = side * 2
        set(_) {}

    companion object {
        val largest: Int = 99
    }
}
