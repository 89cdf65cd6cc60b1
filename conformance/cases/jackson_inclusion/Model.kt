package cases.jackson_inclusion

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside
import com.fasterxml.jackson.annotation.JsonInclude
import dev.zodable.Zodable

@JacksonAnnotationsInside
@JsonInclude(JsonInclude.Include.NON_NULL)
annotation class Compact

@Zodable
@Compact
data class Settings(
    val plain: String?,
    val named: String? = "default",
    @JsonInclude(JsonInclude.Include.ALWAYS) val always: String? = "kept",
    @JsonInclude(JsonInclude.Include.NON_EMPTY) val tags: List<String> = emptyList(),
    @JsonInclude(JsonInclude.Include.NON_EMPTY) val title: String = "untitled",
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) val retries: Int = 3,
)
