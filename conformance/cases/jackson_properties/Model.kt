package cases.jackson_properties

import com.fasterxml.jackson.annotation.JsonAlias
import com.fasterxml.jackson.annotation.JsonIgnore
import com.fasterxml.jackson.annotation.JsonIgnoreProperties
import com.fasterxml.jackson.annotation.JsonProperty
import dev.zodable.Zodable
import jakarta.validation.constraints.Min

interface Labelled {
    @get:JsonProperty("label")
    val title: String get() = "account"
}

@Zodable
@JsonIgnoreProperties("cache")
class Account(
    @JsonProperty("user_name") val name: String,
    @get:JsonProperty("e_mail") @JsonAlias("mail") val email: String,
    val isActive: Boolean,
    val isMaybe: Boolean?,
    @field:Min(0) val age: Int = 18,
    val note: String? = "none",
    @JsonProperty(required = true) val must: String?,
    @JsonIgnore val hash: String = "secret",
    val cache: Int = 0,
    private val invite: String = "",
    @param:JsonProperty("xCoord") @get:JsonProperty("xCoord") val xCoord: Int = 0,
) : Labelled {
    var visits: Int = 1
    lateinit var late: String
    private val hidden: Int = 2
    val initial: String get() = name.take(1)
    val isAdult: Boolean get() = age >= 18

    fun getGreeting(): String = "Hello"

    fun isKnown(): Boolean = true

    @JsonProperty("size")
    fun length(): Int = name.length
}
