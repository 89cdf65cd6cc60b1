package cases.generic_map_key

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Serializable data class Tally<K>(val counts: Map<K, Int>)

enum class Side { PORT, STARBOARD }

@Zodable @Serializable
data class Root(val ids: Tally<Int>, val sides: Tally<Side>, val flags: Tally<Boolean>, val names: Tally<String>)
