package dev.zodable.probe

import java.io.File
import java.util.concurrent.TimeUnit
import kotlin.io.path.createTempDirectory
import kotlin.test.assertEquals
import kotlin.test.assertTrue

const val FIXTURES = "dev.zodable.probe.fixtures"

/** Follows keys and indexes; in a list, a string picks the element of that name. */
fun Any?.at(vararg path: Any): Any? = path.fold(this) { value, step ->
    when {
        value is Map<*, *> -> value[step]
        step is Int -> (value as List<*>)[step]
        else -> (value as List<*>).single { it.at("name") == step }
    }
}

fun runMain(
    mainClass: String,
    request: Map<String, Any?>,
    classpath: String = System.getProperty("java.class.path"),
): Any {
    val folder = createTempDirectory().toFile()
    try {
        folder.resolve("request.json").writeText(writeJson(request))
        val java = File(System.getProperty("java.home"), "bin/java").path
        val options = listOf("-XX:TieredStopAtLevel=1", "-Dzodable.probe.seconds=4", "-cp", classpath)
        val process = ProcessBuilder(listOf(java) + options + listOf(mainClass, "request.json", "result.json"))
            .directory(folder).redirectErrorStream(true).start()
        assertTrue(process.waitFor(2, TimeUnit.MINUTES).also { if (!it) process.destroyForcibly() })
        assertEquals("" to 0, process.inputReader().readText() to process.exitValue())
        return readJson(folder.resolve("result.json").readText())
    } finally {
        folder.deleteRecursively()
    }
}
