package cases.content_polymorphic_larger_member

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.JsonContentPolymorphicSerializer
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.jsonObject

object ByKeys : JsonContentPolymorphicSerializer<Person>(Person::class) {
    override fun selectDeserializer(element: JsonElement) = when {
        element is JsonPrimitive -> Handle.serializer()
        "badge" in element.jsonObject -> Staff.serializer()
        else -> Guest.serializer()
    }
}

@Serializable(with = ByKeys::class)
sealed interface Person

@Serializable data class Guest(val name: String, val age: Int = 0, val town: String = "") : Person

@Serializable @JvmInline
value class Handle(val text: String) : Person

@Serializable data class Staff(val name: String, val badge: Int, val boss: Person? = null) : Person

@Zodable @Serializable
data class Root(val people: List<Person>)
