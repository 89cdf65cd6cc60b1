package cases.jackson_java

import dev.zodable.Zodable
import jakarta.validation.Valid

@Zodable
data class Drawing(@field:Valid val point: Point, @field:Valid val bean: Bean)
