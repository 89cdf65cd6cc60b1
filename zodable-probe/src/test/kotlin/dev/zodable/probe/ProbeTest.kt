package dev.zodable.probe

import kotlin.test.Test
import kotlin.test.assertContains
import kotlin.test.assertEquals
import kotlin.test.assertNull

class ProbeTest {
    private fun probe(kind: String, name: String) = Probe().answer(mapOf(kind to listOf("$FIXTURES.$name")))

    private fun serializer(name: String) = probe("serializers", name).at("serializers", "$FIXTURES.$name")

    private fun instance(name: String) = Probe().answer(mapOf("instance" to "$FIXTURES.$name")).at("instance")

    private fun Any?.structureOf(shape: Any?) = at("structures", shape.at("structure")!!)

    private val shop = probe("classes", "Shop")

    private fun property(name: String) = shop.at("structures", "$FIXTURES.Shop", "elements", name, "shape")

    @Test
    fun `names a file's serializer wherever it applies`() {
        val uri = "$FIXTURES.UriAsText"
        assertEquals(mapOf("kind" to "STRING", "serialName" to "Opaque", "serializer" to uri), property("site"))
        assertEquals(
            mapOf("kind" to "STRING", "serialName" to "Opaque", "nullable" to true, "serializer" to uri),
            property("mirrors").at("arguments", 1, "arguments", 0),
        )
        assertEquals(uri, shop.structureOf(property("ends")).at("elements", "first", "shape", "serializer"))
        assertEquals("java.net.URI", shop.at("serializers", uri, "serializes"))
    }

    @Test
    fun `reports optionality and annotations`() {
        val structure = shop.at("structures", "$FIXTURES.Shop")
        assertEquals(true, structure.at("ignoresUnknownKeys"))
        assertEquals(listOf("url"), structure.at("elements", "site", "aliases"))
        assertEquals(true, structure.at("elements", "seat", "optional"))
        assertNull(structure.at("elements", "site", "optional"))
    }

    @Test
    fun `gives each kind its Kotlin class`() {
        val expected = mapOf(
            "opened" to ("CONTEXTUAL" to "kotlin.Long"),
            "seat" to ("SEALED" to "$FIXTURES.Seat"),
            "size" to ("ENUM" to "$FIXTURES.Size"),
            "ends" to ("CLASS" to "kotlin.Pair"),
            "extra" to ("SEALED" to "kotlinx.serialization.json.JsonElement"),
        )
        assertEquals(expected, expected.mapValues { property(it.key).run { at("kind") to at("class") } })
        assertEquals("kotlin.UInt", property("ends").at("arguments", 1, "class"))
        assertNull(property("extra").at("structure"))
    }

    @Test
    fun `lists a sealed type's members under their tags`() {
        val seat = shop.structureOf(property("seat"))
        assertEquals("op", seat.at("discriminator"))
        assertEquals("$FIXTURES.Seat.Stool", seat.at("elements", "stool", "shape", "class"))
        assertEquals("$FIXTURES.Seat.Rug", seat.at("elements", "rug", "shape", "class"))
    }

    @Test
    fun `keys a generic class by its arguments`() {
        val key = "$FIXTURES.Page<$FIXTURES.Sku>"
        assertEquals(key, property("page").at("structure"))
        assertEquals("INLINE", property("page").at("arguments", 0, "kind"))
        assertEquals(key, shop.at("structures", key, "elements", "next", "shape", "structure"))
    }

    @Test
    fun `gives stand-ins to generic classes and serializers`() {
        val items = probe("classes", "Page").at("structures", "$FIXTURES.Page<#0>", "elements", "items", "shape")
        assertEquals("PARAMETER" to 0, items.at("arguments", 0).run { at("kind") to at("index") })

        val result = probe("serializers", "BoxSerializer")
        val box = result.structureOf(result.at("serializers", "$FIXTURES.BoxSerializer", "shape"))
        assertEquals("PARAMETER", box.at("elements", "content", "shape", "kind"))
        assertEquals("text", result.structureOf(box.at("elements", "label", "shape")).at("elements", 0, "name"))
    }

    @Test
    fun `sees the class behind a borrowed descriptor`() {
        val shape = serializer("Surrogate").at("shape")
        assertEquals("Colour" to "$FIXTURES.Channels", shape.at("serialName") to shape.at("class"))
        assertEquals("$FIXTURES.Rank", serializer("RankAsItself").at("shape", "class"))
    }

    @Test
    fun `marks descriptors that mislead`() {
        assertEquals("$FIXTURES.OneOrMany", property("tags").at("serializer"))
        assertEquals("transforming", shop.at("serializers", "$FIXTURES.OneOrMany", "base"))
        assertEquals("transforming", serializer("BehindDelegate").at("base"))
        assertEquals("contentPolymorphic", serializer("ByKeys").at("base"))
        assertEquals("$FIXTURES.Seat", serializer("ByKeys").at("shape", "class"))
    }

    @Test
    fun `loads private classes and named companions`() {
        assertEquals("kotlin.Long", serializer("Millis").at("serializes"))
        assertEquals("$FIXTURES.Box", serializer("Box.Serializer").at("serializes"))
        assertEquals("CLASS", probe("classes", "Channels").at("classes", "$FIXTURES.Channels", "shape", "kind"))
    }

    @Test
    fun `encodes each entry of an enum`() {
        assertEquals(mapOf("name" to "STATE", "json" to "2"), serializer("RankAsCode").at("entries", 1))
        assertEquals("\"s\"", probe("classes", "Size").at("classes", "$FIXTURES.Size", "entries", "SMALL", "json"))
    }

    @Test
    fun `stops at a generic that expands without end, and keeps no part of it`() {
        val result = probe("classes", "Endless")
        assertContains(result.at("classes", "$FIXTURES.Endless", "failure") as String, "expands without end")
        assertEquals(emptyMap<String, Any>(), result["structures"])
    }

    @Test
    fun `says what it cannot load`() {
        assertEquals("$FIXTURES.Gone is not on the runtime classpath", serializer("Gone").at("failure"))
        assertEquals("$FIXTURES.Shop is not a KSerializer", serializer("Shop").at("failure"))
        assertEquals(
            "$FIXTURES.Client has no serializer",
            probe("classes", "Client").at("classes", "$FIXTURES.Client", "failure"),
        )
    }

    @Test
    fun `reads the settings and module of a Json`() {
        val json = instance("apiJson")
        assertEquals(false, json.at("settings", "explicitNulls"))
        assertEquals("SNAKE_CASE", json.at("settings", "namingStrategy"))
        assertEquals("POLYMORPHIC", json.at("settings", "classDiscriminatorMode"))
        assertEquals("$FIXTURES.UriAsText", json.at("contextual", "java.net.URI", "shape", "serializer"))
        assertEquals("CLASS", json.at("contextual", "$FIXTURES.Box", "shape", "kind"))
        assertEquals(
            listOf("ant", "cat"),
            (json.at("polymorphic", "$FIXTURES.Pet") as List<*>).map { it.at("serialName") },
        )
    }

    @Test
    fun `finds a Json in an object or a companion`() {
        assertEquals("object", instance("Formats.json").at("settings", "classDiscriminator"))
        assertEquals("companion", instance("Client.json").at("settings", "classDiscriminator"))
        assertEquals("companion", instance("Client.Companion.json").at("settings", "classDiscriminator"))
        assertEquals("$FIXTURES.Formats.text is a kotlin.String, not a Json", instance("Formats.text").at("failure"))
        assertContains(instance("missing").at("failure") as String, "no top-level property")
    }

    @Test
    fun `reads back any text it writes`() {
        val value = mapOf("a\"\\\n" to listOf("é😀\ud800", true, null, emptyMap<String, Any>()))
        assertEquals(value, readJson(writeJson(value)))
        assertEquals(mapOf("a" to "\n/\""), readJson(""" { "a" : "\n\/\"" } """))
    }
}
