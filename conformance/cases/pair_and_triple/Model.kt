package cases.pair_and_triple

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Route(val ends: Pair<String, Int?>, val legs: List<Triple<Int, Boolean, Pair<String, String>>>)
