package cases.nothing_and_null

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonNull
import kotlinx.serialization.json.JsonPrimitive

@Serializable data class Reply<T>(val body: T)

@Zodable @Serializable
data class Root(
    val none: Nothing?,
    val empty: JsonNull,
    val reply: Reply<Nothing?>,
    val maybe: JsonElement? = JsonPrimitive(1),
    val list: List<Nothing> = emptyList(),
)
