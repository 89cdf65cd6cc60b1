@file:OptIn(ExperimentalSerializationApi::class)

package cases.body_and_private_properties

import dev.zodable.Zodable
import kotlinx.serialization.EncodeDefault
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.Serializable

@Zodable @Serializable
class Locker(val number: Int, private val code: String, internal val floor: Int = 0) {
    var opened: Int = 0
    private var jammed: Boolean = false
    lateinit var renter: String
    var colour: String = "grey"
        set(value) {
            field = value.trim()
        }

    @EncodeDefault val model: String = "L2"
}
