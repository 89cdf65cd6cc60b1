package dev.zodable.probe

import kotlinx.serialization.Serializable
import kotlin.test.Test
import kotlin.test.assertContains
import kotlin.test.assertEquals

class RoundTripTest {
    @Serializable
    class Lamp(val wattCount: Int, val shade: String = "plain") {
        init {
            require(wattCount > 0) { "too dim" }
        }
    }

    private fun request(name: String, text: String, vararg more: Pair<String, Any>): Map<String, Any> {
        val trial = mapOf("id" to "id", "class" to name, "samples" to listOf(mapOf("label" to "one", "json" to text)))
        return mapOf("settings" to emptyMap<String, Any>(), "trials" to listOf(trial)) + more
    }

    private fun lamp(text: String, vararg more: Pair<String, Any>) =
        roundTrips(request(Lamp::class.qualifiedName!!, text, *more)).at("trials", 0, "samples", 0)

    @Test
    fun `writes a sample back as it is and with its defaults, under the stated settings`() {
        val settings = mapOf("namingStrategy" to "KEBAB_CASE", "classDiscriminatorMode" to "NONE")
        val expected = mapOf(
            "label" to "one",
            "json" to """{"watt-count":4}""",
            "written" to """{"watt-count":4}""",
            "withDefaults" to """{"watt-count":4,"shade":"plain"}""",
        )
        assertEquals(expected, lamp("""{"watt-count":4}""", "settings" to settings))
    }

    @Test
    fun `uses the real Json, and reports its settings`() {
        val request = request("$FIXTURES.Pet", """{"type":"ant"}""", "instance" to "$FIXTURES.apiJson")
        val result = runMain("dev.zodable.probe.RoundTripKt", request)
        assertEquals("""{"type":"ant"}""", result.at("trials", 0, "samples", 0, "written"))
        assertEquals("SNAKE_CASE", result.at("settings", "namingStrategy"))
    }

    @Test
    fun `tells a wrong shape from a value that the user's code refuses`() {
        assertEquals("library", lamp("""{"wattCount":"many"}""").at("thrown", "by"))
        assertContains(lamp("{}").at("thrown", "message") as String, "wattCount")
        assertEquals("library", lamp("{}").at("thrown", "by"))
        assertEquals(
            mapOf("step" to "read", "message" to "too dim", "by" to "user"),
            lamp("""{"wattCount":0}""").at("thrown"),
        )
    }

    @Test
    fun `gives strings to type parameters`() {
        for ((name, text) in listOf(
            "$FIXTURES.Page" to """{"items":["a"],"next":null}""",
            "kotlin.Pair" to """{"first":"a","second":"b"}""",
        )) {
            assertEquals(text, roundTrips(request(name, text)).at("trials", 0, "samples", 0, "written"))
        }
    }

    @Test
    fun `says what it cannot run`() {
        assertEquals("it has no serializer", roundTrips(request("$FIXTURES.Client", "{}")).at("trials", 0, "failure"))
        assertContains(
            roundTrips(request("$FIXTURES.Pet", "{}")).at("trials", 0, "failure") as String,
            "it is abstract",
        )
        assertEquals(true, roundTrips(request("$FIXTURES.Gone", "{}")).at("trials", 0, "noClass"))
        assertContains(roundTrips(request("", "", "instance" to "gone"))["failure"] as String, "no top-level property")
    }
}
