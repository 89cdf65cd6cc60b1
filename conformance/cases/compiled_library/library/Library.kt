@file:OptIn(ExperimentalSerializationApi::class)
@file:UseSerializers(UriAsText::class)

package cases.compiled_library.library

import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.UseSerializers
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.JsonClassDiscriminator
import java.net.URI

internal object UriAsText : KSerializer<URI> {
    override val descriptor = PrimitiveSerialDescriptor("UriAsText", PrimitiveKind.STRING)

    override fun serialize(encoder: Encoder, value: URI) = encoder.encodeString(value.toString())

    override fun deserialize(decoder: Decoder) = URI(decoder.decodeString())
}

@Serializable
class Page<T>(val items: List<T>, val next: Page<T>? = null)

@Serializable
@JvmInline
value class NoteId(val raw: Int)

@Serializable
enum class Mood {
    @SerialName("glad")
    HAPPY,
    CALM,
}

@Serializable
@JsonClassDiscriminator("kind")
sealed interface Entry {
    @Serializable
    @SerialName("link")
    class Link(@SerialName("to") val target: URI, val tags: List<String> = listOf("new")) : Entry

    @Serializable
    @SerialName("note")
    class Note(val id: NoteId, val mood: Mood) : Entry {
        var seen: Int = 0
        val isNew: Boolean get() = seen == 0
    }

    @Serializable
    @SerialName("gap")
    data object Gap : Entry
}
