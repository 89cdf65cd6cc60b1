package cases.verify_not_judged

import dev.zodable.ZodIgnore
import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Serializable
data class Postcode(val text: String) {
    init {
        require(text.length == 5) { "A postcode has five digits." }
    }
}

@Serializable
data class Signature(val name: String, @ZodIgnore val secret: String)

@Zodable
data class Draft(val title: String)

@Zodable
@Serializable
data class Form(val signature: Signature? = null, val copies: Int)

@Zodable
@Serializable
data class Letter(val to: Postcode)
