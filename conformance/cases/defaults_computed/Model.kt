package cases.defaults_computed

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

const val MARGIN = 4

@Zodable @Serializable
data class Corner(val x: Int = 1, val y: Int = 1)

@Zodable @Serializable
data class Crop(
    val width: Int,
    val height: Int = width * 2,
    val margin: Int = MARGIN + 1,
    val title: String = "crop of $width",
    val origin: Corner = Corner(y = width),
    val steps: List<Int> = listOf(1, 2).map { it * width },
)
