package cases.assigned_in_init

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
class Root(val side: Int) {
    val area: Int
    val label: String = "side $side"

    init {
        area = side * side
    }
}
