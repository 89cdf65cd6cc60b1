@file:OptIn(ExperimentalSerializationApi::class)

package dev.zodable.probe

import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.AbstractEncoder
import kotlinx.serialization.encoding.CompositeEncoder
import kotlinx.serialization.json.Json
import kotlinx.serialization.modules.EmptySerializersModule

/** What [serializer] writes for each entry of [enum]. [json] is the user's `Json`, if there is one. */
internal fun entriesOf(enum: Class<*>, serializer: KSerializer<*>, json: Any?): List<Fields> {
    @Suppress("UNCHECKED_CAST")
    serializer as KSerializer<Any?>
    return enum.enumConstants.map { entry ->
        val text = if (hasJsonLibrary) {
            RealJson.encode(json, serializer, entry)
        } else {
            writeJson(ScalarEncoder().also { serializer.serialize(it, entry) }.value)
        }
        fields("name" to (entry as Enum<*>).name, "json" to text)
    }
}

internal val hasJsonLibrary: Boolean = findClass("kotlinx.serialization.json.Json") != null

/** A class of its own, so that nothing loads `Json` where it is absent. */
private object RealJson {
    fun encode(json: Any?, serializer: KSerializer<Any?>, value: Any?): String =
        (json as Json? ?: Json).encodeToString(serializer, value)
}

/** A module of models often depends on the core library alone. */
private class ScalarEncoder : AbstractEncoder() {
    var value: Any? = null

    override val serializersModule = EmptySerializersModule()

    override fun encodeValue(value: Any) {
        this.value = value
    }

    override fun encodeNull() = Unit

    override fun encodeEnum(enumDescriptor: SerialDescriptor, index: Int) =
        encodeValue(enumDescriptor.getElementName(index))

    override fun beginStructure(descriptor: SerialDescriptor): CompositeEncoder =
        throw ProbeFailure("it writes a structure for an enum's entry, which needs kotlinx-serialization-json")
}
