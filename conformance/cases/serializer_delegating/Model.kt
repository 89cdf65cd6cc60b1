@file:OptIn(ExperimentalSerializationApi::class)

package cases.serializer_delegating

import dev.zodable.Zodable
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.builtins.IntArraySerializer
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.JsonObject

object PointAsArray : KSerializer<Point> {
    private val delegate = IntArraySerializer()
    override val descriptor = SerialDescriptor("Point", delegate.descriptor)

    override fun serialize(encoder: Encoder, value: Point) = delegate.serialize(encoder, value.axes)

    override fun deserialize(decoder: Decoder) = Point(delegate.deserialize(decoder))
}

object NotesAsObject : KSerializer<Notes> {
    override val descriptor = JsonObject.serializer().descriptor

    override fun serialize(encoder: Encoder, value: Notes) = JsonObject.serializer().serialize(encoder, value.all)

    override fun deserialize(decoder: Decoder) = Notes(JsonObject.serializer().deserialize(decoder))
}

@Serializable(with = PointAsArray::class)
class Point(val axes: IntArray)

@Serializable(with = NotesAsObject::class)
class Notes(val all: JsonObject)

@Zodable
@Serializable
class Plot(val corners: List<Point>, val notes: Notes?)
