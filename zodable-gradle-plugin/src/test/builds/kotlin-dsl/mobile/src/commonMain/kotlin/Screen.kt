package mobile

import dev.zodable.Zodable
import dev.zodable.constraints.NotBlank

@Zodable
data class Screen(@NotBlank val title: String)

fun Screen.isValid() = validate().isEmpty()
