package cases.map_enum_keys

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
enum class Half { AM, PM }

@Zodable @Serializable
data class Rota(val staff: Map<Half, Int>)
