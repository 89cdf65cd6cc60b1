package cases.content_polymorphic_overlap

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.JsonContentPolymorphicSerializer
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.jsonObject

object PlaceByKeys : JsonContentPolymorphicSerializer<Place>(Place::class) {
    override fun selectDeserializer(element: JsonElement) = when {
        "floor" in element.jsonObject -> Flat.serializer()
        "street" in element.jsonObject -> House.serializer()
        else -> City.serializer()
    }
}

@Serializable(with = PlaceByKeys::class)
sealed interface Place

@Serializable
data class City(val city: String) : Place

@Serializable
data class House(val city: String, val street: String) : Place

@Serializable
data class Flat(val city: String, val street: String, val floor: Int, val lift: Boolean = false) : Place

@Zodable
@Serializable
data class Atlas(val places: List<Place>)
