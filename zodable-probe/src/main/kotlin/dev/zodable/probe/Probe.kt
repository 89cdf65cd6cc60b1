package dev.zodable.probe

import kotlinx.serialization.KSerializer
import java.util.TreeMap
import java.util.concurrent.ConcurrentHashMap

/** Describes compiled serializers. The generator's `probe/schema.ts` defines the request and the result. */
public fun main(paths: Array<String>) {
    answerFiles(paths) { Probe().answer(it) }
}

internal class Probe {
    private val guard = Guard()
    private val structures = ConcurrentHashMap<String, Fields>()

    /** The custom serializers that shapes name, and that are still to be described. */
    private val named = TreeMap<String, KSerializer<*>>()
    private var json: Any? = null

    fun answer(request: Map<*, *>): Fields {
        val instance = (request["instance"] as String?)?.let(::describeInstance)
        val classes = request.names("classes").associateWithTo(TreeMap(), ::describeClass)
        val serializers = request.names("serializers").associateWithTo(TreeMap(), ::describeSerializer)
        while (true) {
            val (name, found) = named.pollFirstEntry() ?: break
            serializers.getOrPut(name) { describeNamed(found) }
        }
        return fields(
            "format" to "zodable-serializers",
            "version" to 1,
            "serializers" to serializers,
            "classes" to classes,
            "structures" to TreeMap(structures),
            "instance" to instance,
        )
    }

    private fun describeClass(name: String): Fields = describe({ requireClass(name) }) {
        ownSerializer(requireClass(name)) ?: throw ProbeFailure("$name has no serializer")
    } + fields("jsonValues" to guard.attempt { jsonValuesOf(requireClass(name)) }.getOrNull())

    private fun describeSerializer(name: String): Fields = describe({ requireClass(name).serializedClass() }) {
        instantiate(requireClass(name))
            ?: throw ProbeFailure("$name is neither an object nor a class whose constructor takes only serializers")
    }

    /** A generic one is described with stand-ins, not with the arguments that it was first seen with. */
    private fun describeNamed(found: KSerializer<*>): Fields = describe({ found.javaClass.serializedClass() }) {
        found.javaClass.takeIf { it.typeParameters.isNotEmpty() }?.let { instantiate(it) } ?: found
    }

    private fun describeInstance(name: String): Fields {
        val instance = guard.attempt { loadInstance(name) }.getOrElse { return fields("failure" to it.message) }
        json = instance.json
        val subclasses = instance.polymorphic.mapValues { (_, all) -> all.map { describe({ null }) { it } } }
        val failures = subclasses.flatMap { (base, all) ->
            all.mapNotNull { it["failure"] }.map { "a subclass of $base failed: $it" }
        }
        return fields(
            "failure" to failures.firstOrNull(),
            "settings" to instance.settings,
            "contextual" to instance.contextual.mapValues { (_, held) -> describe({ held.first }, held.second) },
            "polymorphic" to subclasses.mapValues { (_, all) ->
                all.mapNotNull { it["shape"] as Map<*, *>? }.sortedBy { it["serialName"] as String }
            },
        )
    }

    private fun describe(serialized: () -> Class<*>?, load: () -> KSerializer<*>): Fields {
        val (walk, described) = guard.attempt { progress ->
            val serializer = load()
            val source = Source(serializer)
            val type = serialized()
            val walk = Walk(structures.keys, progress)
            walk to fields(
                "shape" to walk.describe(source),
                "serializes" to type?.kotlinName,
                "base" to source.customs.flatMap { it.javaClass.lineage }.firstNotNullOfOrNull { BASES[it.name] },
                "entries" to type?.takeIf { it.isEnum }?.let { entriesOf(it, serializer, json) },
            )
        }.getOrElse { return fields("failure" to it.message) }
        structures += walk.structures
        walk.customs.forEach(named::putIfAbsent)
        return described
    }

    private fun Map<*, *>.names(key: String): List<String> = (this[key] as List<*>?).orEmpty().map { it as String }

    private companion object {
        val BASES = mapOf(
            "kotlinx.serialization.json.JsonTransformingSerializer" to "transforming",
            "kotlinx.serialization.json.JsonContentPolymorphicSerializer" to "contentPolymorphic",
        )
    }
}
