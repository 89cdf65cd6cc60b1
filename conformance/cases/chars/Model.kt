package cases.chars

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Key(val cap: Char, val shifted: Char?)
