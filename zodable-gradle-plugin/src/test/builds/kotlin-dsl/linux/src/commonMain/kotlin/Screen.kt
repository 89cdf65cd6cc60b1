package linux

import dev.zodable.Zodable
import dev.zodable.constraints.NotBlank

@Zodable
data class Screen(@NotBlank val title: String)
