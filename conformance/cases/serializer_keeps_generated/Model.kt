@file:OptIn(ExperimentalSerializationApi::class)

package cases.serializer_keeps_generated

import dev.zodable.Zodable
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.KeepGeneratedSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

object Trimming : KSerializer<Name> {
    override val descriptor = Name.generatedSerializer().descriptor
    override fun serialize(encoder: Encoder, value: Name) = Name.generatedSerializer().serialize(encoder, value)
    override fun deserialize(decoder: Decoder) =
        Name.generatedSerializer().deserialize(decoder).let { it.copy(given = it.given.trim()) }
}

@KeepGeneratedSerializer
@Serializable(with = Trimming::class)
data class Name(val given: String, val rank: Int = 1, val next: Name? = null)

@Zodable @Serializable
data class Root(val name: Name)
