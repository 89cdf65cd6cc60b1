package dev.zodable.probe

import java.io.File
import kotlin.test.Test
import kotlin.test.assertEquals

class ProcessTest {
    private fun request(vararg names: String) = mapOf("serializers" to names.map { "$FIXTURES.$it" })

    @Test
    fun `goes on after a serializer that throws, hangs, prints or exits`() {
        val expected = mapOf(
            "Prints" to null,
            "Throws" to "IllegalStateException: no licence",
            "Exits" to "it tried to exit the process",
            "ExitsToo" to "it tried to exit the process",
            "Hangs" to "it did not finish within 4 s",
            "UriAsText" to null,
        )
        val result = runMain("dev.zodable.probe.ProbeKt", request(*expected.keys.toTypedArray()))
        assertEquals(expected, expected.mapValues { result.at("serializers", "$FIXTURES.${it.key}", "failure") })
        assertEquals("STRING", result.at("serializers", "$FIXTURES.UriAsText", "shape", "kind"))
    }

    @Test
    fun `gives the same answer on the oldest core library, without the JSON one`() {
        val folders = System.getProperty("java.class.path").split(File.pathSeparator).filter { File(it).isDirectory }
        val classpath = (folders + System.getProperty("oldestLibrary")).joinToString(File.pathSeparator)
        val request = request("RankAsCode", "BoxSerializer", "Millis") + ("classes" to listOf("$FIXTURES.Size"))
        assertEquals(
            readJson(writeJson(Probe().answer(request))),
            runMain("dev.zodable.probe.ProbeKt", request, classpath),
        )
    }
}
