package cases.defaults_literal

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
enum class Finish { STEEL, GLASS }

@Zodable @Serializable
data class Kettle(
    val id: Int,
    val cups: Int = 2,
    val brand: String = "plain",
    val whistles: Boolean = true,
    val litres: Double = -1.5,
    val finish: Finish = Finish.GLASS,
    val tags: List<String> = emptyList(),
)
