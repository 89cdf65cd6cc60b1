package dev.zodable.probe

import kotlinx.serialization.KSerializer
import kotlinx.serialization.PolymorphicSerializer
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.json.Json
import kotlinx.serialization.serializerOrNull
import java.lang.reflect.ParameterizedType
import java.lang.reflect.Type

/** Passes samples through the real serializers. The generator's `verify/schema.ts` defines the request and the result. */
public fun main(paths: Array<String>) {
    answerFiles(paths, ::roundTrips)
}

internal fun roundTrips(request: Map<*, *>): Fields {
    val header = fields("format" to "zodable-round-trips", "version" to 1)
    val trials = request.objects("trials")
    if (trials.isEmpty()) return header + ("trials" to trials)
    val guard = Guard()
    val trips = guard.attempt { RoundTrips(request, guard) }.getOrElse {
        return header + fields("failure" to it.message, "trials" to emptyList<Fields>())
    }
    return header + fields("settings" to trips.instance?.settings, "trials" to trials.map(trips::run))
}

private class RoundTrips(request: Map<*, *>, private val guard: Guard) {
    val instance: JsonInstance? = (request["instance"] as String?)?.let(::loadInstance)
    private val json: Json = instance?.json ?: jsonWith(request["settings"] as Map<*, *>)
    private val withDefaults = Json(json) { encodeDefaults = true }

    fun run(trial: Map<*, *>): Fields {
        val outcome = guard.attempt { progress ->
            val type = findClass(trial["class"] as String) ?: return@attempt fields("noClass" to true)
            val serializer = serializerOf(type) ?: throw ProbeFailure("it has no serializer")
            if (lacksSubclasses(serializer)) throw ProbeFailure("it is abstract, and no Json registers its subclasses")
            val samples = trial.objects("samples").map { sample ->
                progress.reach(null)
                sample.toMap<Any?, Any?>() + pass(serializer, sample["json"] as String)
            }
            fields("samples" to samples)
        }
        return fields("id" to trial["id"]) + outcome.getOrElse { fields("failure" to it.message) }
    }

    /** Each type parameter is a String, as in the samples. */
    private fun serializerOf(type: Class<*>): KSerializer<Any?>? {
        val serializer = ownSerializer(type, type.typeParameters.map { String.serializer() })
            ?: json.serializersModule.serializerOrNull(if (type.typeParameters.isEmpty()) type else OfStrings(type))
        @Suppress("UNCHECKED_CAST")
        return serializer as KSerializer<Any?>?
    }

    private fun pass(serializer: KSerializer<Any?>, text: String): Fields {
        val value = runCatching { json.decodeFromString(serializer, text) }.getOrElse { return thrown("read", it) }
        return runCatching {
            fields(
                "written" to json.encodeToString(serializer, value),
                "withDefaults" to withDefaults.encodeToString(serializer, value),
            )
        }.getOrElse { thrown("write", it) }
    }

    /** The library takes any interface or abstract class for an open type. */
    private fun lacksSubclasses(serializer: KSerializer<*>): Boolean =
        serializer is PolymorphicSerializer && instance?.polymorphic?.get(serializer.baseClass.java.kotlinName) == null
}

private class OfStrings(private val type: Class<*>) : ParameterizedType {
    override fun getRawType(): Type = type

    override fun getOwnerType(): Type? = null

    override fun getActualTypeArguments(): Array<Type> = Array(type.typeParameters.size) { String::class.java }
}

private fun Map<*, *>.objects(key: String): List<Map<*, *>> = (this[key] as List<*>).map { it as Map<*, *> }
