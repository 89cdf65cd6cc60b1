package cases.objects

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data object Ack {
    val code: Int = 200
}

@Zodable @Serializable
class Blank

@Zodable @Serializable
data class Reply(val ack: Ack, val blank: Blank, val nothing: Unit)
