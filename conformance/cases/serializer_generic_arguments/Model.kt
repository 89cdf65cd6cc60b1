package cases.serializer_generic_arguments

import dev.zodable.Zodable
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.builtins.ListSerializer
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

class StackAsList<T>(item: KSerializer<T>) : KSerializer<Stack<T>> {
    private val list = ListSerializer(item)
    override val descriptor = list.descriptor
    override fun serialize(encoder: Encoder, value: Stack<T>) = list.serialize(encoder, value.items)
    override fun deserialize(decoder: Decoder) = Stack(list.deserialize(decoder))
}

@Serializable(with = StackAsList::class)
data class Stack<T>(val items: List<T>)

@Serializable private class Lid<T>(val under: T, val tight: Boolean = false)

class JarAsLid<T>(item: KSerializer<T>) : KSerializer<Jar<T>> {
    private val lid = Lid.serializer(item)
    override val descriptor = lid.descriptor
    override fun serialize(encoder: Encoder, value: Jar<T>) = lid.serialize(encoder, Lid(value.content))
    override fun deserialize(decoder: Decoder) = Jar(lid.deserialize(decoder).under)
}

class Jar<T>(val content: T)

@Serializable data class Bean(val size: Int = 1)

@Zodable @Serializable
class Root(
    val beans: Stack<Bean>,
    val counts: Stack<Int?>,
    @Serializable(with = JarAsLid::class) val jar: Jar<Stack<String>>,
)
