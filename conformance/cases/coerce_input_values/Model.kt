package cases.coerce_input_values

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json

val json = Json { coerceInputValues = true }

@Zodable @Serializable
enum class Speed { LOW, HIGH }

@Zodable @Serializable
data class Fan(val top: Speed, val speed: Speed = Speed.HIGH, val blades: Int = 3, val timer: Int? = 60)
