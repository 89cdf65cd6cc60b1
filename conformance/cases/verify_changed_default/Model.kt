package cases.verify_changed_default

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable
@Serializable
class Oven(var degrees: Int = 0) {
    init {
        if (degrees == 0) degrees = 180
    }
}
