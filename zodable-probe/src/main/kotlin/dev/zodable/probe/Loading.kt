package dev.zodable.probe

import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerialName
import kotlinx.serialization.descriptors.buildClassSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.serializerOrNull
import java.lang.reflect.Executable
import java.lang.reflect.Modifier

/** Takes the place of a type argument. It is known by its serial name, which survives any wrapping. */
internal class StandIn(index: Int) : KSerializer<Any?> {
    override val descriptor = buildClassSerialDescriptor("$PREFIX$index")

    override fun serialize(encoder: Encoder, value: Any?) = throw ProbeFailure("a type parameter has no values")

    override fun deserialize(decoder: Decoder) = throw ProbeFailure("a type parameter has no values")

    companion object {
        const val PREFIX = "dev.zodable.probe.Parameter"
    }
}

internal fun standIns(count: Int): List<KSerializer<*>> = List(count, ::StandIn)

/** An instance of a `KSerializer` class, made as the compiler plugin makes it. Null if that cannot be done. */
internal fun instantiate(
    type: Class<*>,
    arguments: (count: Int) -> List<KSerializer<*>> = ::standIns,
): KSerializer<*>? {
    if (!KSerializer::class.java.isAssignableFrom(type)) throw ProbeFailure("${type.kotlinName} is not a KSerializer")
    type.singleton()?.let { return it as KSerializer<*> }
    if (Modifier.isAbstract(type.modifiers)) return null
    val constructors = type.declaredConstructors.filter { it.takesSerializers }.sortedBy { it.parameterCount }
    val constructor = constructors.firstOrNull { it.parameterCount == type.typeParameters.size }
        ?: constructors.firstOrNull()
        ?: return null
    constructor.isAccessible = true
    return constructor.newInstance(*arguments(constructor.parameterCount).toTypedArray()) as KSerializer<*>
}

/** The serializer that a class has of its own, or null. */
internal fun ownSerializer(
    type: Class<*>,
    arguments: List<KSerializer<*>> = standIns(type.typeParameters.size),
): KSerializer<*>? {
    for (holder in listOfNotNull(type.companionClass, type)) {
        val factory = holder.declaredMethods.firstOrNull {
            it.name == "serializer" && it.parameterCount == arguments.size && it.takesSerializers
        } ?: continue
        factory.isAccessible = true
        val serializer = factory.invoke(holder.singleton() ?: continue, *arguments.toTypedArray())
        if (serializer is KSerializer<*>) return serializer
    }
    if (type.isEnum) return plainEnumSerializer(type)
    return if (arguments.isEmpty()) serializerOrNull(type) else null
}

/** What the compiler plugin makes for an enum without `@Serializable`. A lookup at run time ignores `@SerialName`. */
private fun plainEnumSerializer(type: Class<*>): KSerializer<*> {
    val entries = type.enumConstants.map { type.getDeclaredField((it as Enum<*>).name) }
    val factory = requireClass("kotlinx.serialization.internal.EnumsKt").methods
        .single { it.name == "createAnnotatedEnumSerializer" }
    return factory.invoke(
        null,
        type.getAnnotation(SerialName::class.java)?.value ?: type.kotlinName,
        type.enumConstants,
        entries.map { it.getAnnotation(SerialName::class.java)?.value }.toTypedArray(),
        entries.map { it.annotations }.toTypedArray(),
        null,
    ) as KSerializer<*>
}

private val Executable.takesSerializers: Boolean get() = parameterTypes.all { it == KSerializer::class.java }
