package cases.coerce_to_null

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json

val json = Json {
    coerceInputValues = true
    explicitNulls = false
}

enum class Speed { LOW, HIGH }

fun usual() = 7

@Zodable @Serializable
data class Root(val speed: Speed?, val spare: Speed? = null, val blades: Int = usual(), val all: List<Speed> = listOf())
