package cases.jackson_access

import com.fasterxml.jackson.annotation.JsonIgnore
import com.fasterxml.jackson.annotation.JsonIgnoreProperties
import com.fasterxml.jackson.annotation.JsonProperty
import dev.zodable.Zodable

@Zodable
@JsonIgnoreProperties("created", allowGetters = true)
data class User(
    @JsonProperty(access = JsonProperty.Access.READ_ONLY) val id: Long = 7,
    val created: String = "today",
    val name: String,
    @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) val password: String = "",
    @get:JsonIgnore @param:JsonProperty("pin") val pin: String? = null,
)
