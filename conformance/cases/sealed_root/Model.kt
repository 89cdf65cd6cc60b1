package cases.sealed_root

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Zodable @Serializable
sealed class Shape {
    abstract val id: Int
    var hidden: Boolean = false

    @Zodable @Serializable
    @SerialName("disc")
    data class Disc(override val id: Int, val radius: Double) : Shape()

    @Zodable @Serializable
    @SerialName("box")
    data class Box(override val id: Int, val side: Double) : Shape()
}
