package cases.defaults_of_every_literal

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

enum class Gear {
    @SerialName("1st")
    FIRST,
    SECOND,
}

typealias Count = Int

@Zodable @Serializable
data class Root(
    val hex: Int = 0xFF,
    val bits: Byte = -0b11,
    val big: Long = 1_000_000L,
    val huge: Long = 9007199254740993,
    val ratio: Float = 0.1f,
    val small: Double = 1e-7,
    val zero: Double = -0.0,
    val unsigned: UInt = 7u,
    val letter: Char = '\u00e9',
    val raw: String = """a\n"b""",
    val gear: Gear = Gear.FIRST,
    val count: Count = 3,
    val sum: Int = 1 + 2,
    val joined: String = "a" + "b",
    val set: Set<Int> = setOf(),
    val filled: List<Int> = listOf(1),
    val array: IntArray = intArrayOf(),
    val lookup: Map<Int, Int> = HashMap(),
)
