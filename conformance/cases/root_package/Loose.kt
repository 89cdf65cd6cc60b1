import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Loose(val n: Int)
