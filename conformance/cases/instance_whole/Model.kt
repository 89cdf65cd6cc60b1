@file:OptIn(ExperimentalSerializationApi::class)

package cases.instance_whole

import dev.zodable.Zodable
import kotlinx.serialization.Contextual
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Polymorphic
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonNamingStrategy
import kotlinx.serialization.modules.SerializersModule
import kotlinx.serialization.modules.polymorphic
import kotlinx.serialization.modules.subclass

interface Event

@Serializable
@SerialName("click")
data class Click(val atX: Int = 0, @Contextual val price: java.math.BigDecimal) : Event

@Serializable
@SerialName("scroll")
data class Scroll(val by: Int) : Event

@Serializable abstract class Animal {
    var legCount: Int = 4
}

@Serializable
@SerialName("cat")
class Cat(val lives: Int) : Animal()

@Serializable
@SerialName("note")
open class Note(val text: String)

object DecimalAsNumber : KSerializer<java.math.BigDecimal> {
    override val descriptor = PrimitiveSerialDescriptor("DecimalAsNumber", PrimitiveKind.DOUBLE)
    override fun serialize(encoder: Encoder, value: java.math.BigDecimal) = encoder.encodeDouble(value.toDouble())
    override fun deserialize(decoder: Decoder) = decoder.decodeDouble().toBigDecimal()
}

val json = Json {
    classDiscriminator = "kind"
    namingStrategy = JsonNamingStrategy.SnakeCase
    serializersModule = SerializersModule {
        contextual(java.math.BigDecimal::class, DecimalAsNumber)
        polymorphic(Event::class) { subclass(Click::class) }
        polymorphic(Animal::class) { subclass(Cat::class) }
        polymorphic(Any::class) { subclass(Note::class) }
    }
}

@Zodable @Serializable
class Root(val event: Event, val pet: Animal, @Polymorphic val extra: Any, @Contextual val note: Note)
