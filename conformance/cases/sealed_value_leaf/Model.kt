package cases.sealed_value_leaf

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Serializable data class Point(val x: Int, val y: Int = 0)

@Serializable sealed interface Mark

@Serializable
@SerialName("pin")
@JvmInline
value class Pin(val at: Point) : Mark

@Serializable
@SerialName("none")
data object NoMark : Mark

@Zodable @Serializable
data class Root(val marks: List<Mark>, val pin: Pin? = null)
