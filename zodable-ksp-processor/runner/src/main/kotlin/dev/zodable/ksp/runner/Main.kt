package dev.zodable.ksp.runner

import kotlinx.serialization.json.Json
import java.io.File
import kotlin.system.exitProcess

/** Runs the JSON array of [KspJob]s in the file that the argument names. Exits with 1 if any of them fails. */
fun main(arguments: Array<String>) {
    val jobs = Json.decodeFromString<List<KspJob>>(File(arguments.single()).readText())
    val failures = jobs.count { job ->
        val result = runCatching { job.run() }.onFailure { it.printStackTrace() }.getOrNull()
        result?.messages?.forEach { System.err.println("${job.projectDir}: $it") }
        result?.succeeded != true
    }
    // KSP leaves a thread behind that would keep the JVM alive.
    exitProcess(if (failures == 0) 0 else 1)
}
