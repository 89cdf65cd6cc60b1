package single

import dev.zodable.Zodable
import dev.zodable.constraints.NotBlank

@Zodable
data class Stamp(@NotBlank val author: String, val moment: Moment)

expect class Moment
