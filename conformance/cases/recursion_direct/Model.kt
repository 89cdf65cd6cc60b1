package cases.recursion_direct

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Twig(val shoots: List<Twig>, val grafts: Map<String, Twig> = emptyMap(), val tip: Twig? = null)
