package web

import dev.zodable.Zodable
import dev.zodable.constraints.NotBlank

@Zodable
data class Page(@NotBlank val title: String)

fun Page.isValid() = validate().isEmpty()
