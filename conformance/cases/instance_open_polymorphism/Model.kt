package cases.instance_open_polymorphism

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import kotlinx.serialization.modules.SerializersModule
import kotlinx.serialization.modules.polymorphic
import kotlinx.serialization.modules.subclass

interface Pet

@Serializable
abstract class Plant {
    var watered: Boolean = false
}

@Serializable
@SerialName("cat")
data class Cat(val lives: Int) : Pet

@Serializable
@SerialName("ant")
data object Ant : Pet

@Serializable
@SerialName("wolf")
data class Wolf(val pack: Int) : Pet

@Serializable
@SerialName("fern")
class Fern(val fronds: Int) : Plant()

val json = Json {
    serializersModule = SerializersModule {
        polymorphic(Pet::class) {
            subclass(Cat::class)
            subclass(Ant::class)
        }
        polymorphic(Plant::class) { subclass(Fern::class) }
    }
}

@Zodable
@Serializable
class Home(val pets: List<Pet>, val plant: Plant? = null)
