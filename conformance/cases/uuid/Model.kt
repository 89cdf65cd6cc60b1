package cases.uuid

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlin.uuid.Uuid

@Zodable @Serializable
data class Pass(val key: Uuid, val uses: Map<Uuid, Int>)
