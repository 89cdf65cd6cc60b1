package cases.serializer_via_typealias

import dev.zodable.Zodable
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import java.net.URI

object UriAsText : KSerializer<URI> {
    override val descriptor = PrimitiveSerialDescriptor("UriAsText", PrimitiveKind.STRING)
    override fun serialize(encoder: Encoder, value: URI) = encoder.encodeString(value.toString())
    override fun deserialize(decoder: Decoder) = URI(decoder.decodeString())
}

typealias Link =
    @Serializable(with = UriAsText::class)
    URI

@Zodable @Serializable
data class Bookmark(val link: Link, val mirrors: List<Link>, val icon: Link? = null)
