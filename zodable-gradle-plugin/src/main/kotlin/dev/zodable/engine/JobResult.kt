package dev.zodable.engine

import java.io.File

/** The generator's answer, as its `jobs/job.ts` defines it. */
internal class JobResult(val status: String, val diagnostics: List<Diagnostic>, val identity: Identity?) {
    val failed: Boolean get() = status == "failed"
    val needsProbe: Boolean get() = status == "probe"
}

internal class Identity(val pipName: String, val pipVersion: String, val pythonModule: String)

internal class Location(val file: String, val line: Int)

internal class Diagnostic(val severity: String, val message: String, val location: Location?) {
    /** The Kotlin compiler's form, which IDEs and terminals turn into a link. */
    fun render(projectDir: File): String {
        val place = location?.run { "${projectDir.resolve(file).normalize().toPath().toUri()}:$line:1 " }.orEmpty()
        return when (severity) {
            "error" -> "e: $place$message"
            "warning" -> "w: $place$message"
            else -> "$place$message"
        }
    }
}
