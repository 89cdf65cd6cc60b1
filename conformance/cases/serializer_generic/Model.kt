package cases.serializer_generic

import dev.zodable.Zodable
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.builtins.ListSerializer
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

class BoxSerializer<T>(private val content: KSerializer<T>) : KSerializer<Box<T>> {
    private val delegate = ListSerializer(content)
    override val descriptor = delegate.descriptor

    override fun serialize(encoder: Encoder, value: Box<T>) = delegate.serialize(encoder, value.items)

    override fun deserialize(decoder: Decoder) = Box(delegate.deserialize(decoder))
}

@Serializable(with = BoxSerializer::class)
class Box<T>(val items: List<T>)

@Serializable
data class Letter(val to: String)

@Zodable
@Serializable
class Post(val letters: Box<Letter>, val weights: Box<Box<Int?>>)
