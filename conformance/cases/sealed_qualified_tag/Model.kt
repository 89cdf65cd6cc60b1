package cases.sealed_qualified_tag

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
sealed class Lamp {
    @Zodable @Serializable
    data object Dark : Lamp()

    @Zodable @Serializable
    data class Lit(val lumens: Int) : Lamp()
}

@Zodable @Serializable
data class Blinking(val hertz: Int) : Lamp()
