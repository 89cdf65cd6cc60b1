package cases.constraint_annotations

import dev.zodable.Zodable
import jakarta.validation.constraints.Size
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Handle(@field:Size(min = 3, max = 12) val text: String)
