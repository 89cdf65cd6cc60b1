package cases.content_polymorphic

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.JsonContentPolymorphicSerializer
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.jsonObject

object ContactByKeys : JsonContentPolymorphicSerializer<Contact>(Contact::class) {
    override fun selectDeserializer(element: JsonElement) =
        if ("number" in element.jsonObject) Phone.serializer() else Post.serializer()
}

@Zodable
@Serializable(with = ContactByKeys::class)
sealed interface Contact

@Zodable @Serializable
data class Phone(val number: String, val mobile: Boolean = false) : Contact

@Zodable @Serializable
data class Post(val street: String) : Contact

@Zodable @Serializable
data class Contacts(val all: List<Contact>)
