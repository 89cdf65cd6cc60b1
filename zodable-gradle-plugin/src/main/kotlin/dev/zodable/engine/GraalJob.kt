package dev.zodable.engine

import org.graalvm.polyglot.Context
import org.graalvm.polyglot.Value
import org.graalvm.polyglot.proxy.ProxyExecutable
import org.gradle.api.file.RegularFileProperty
import org.gradle.api.services.BuildService
import org.gradle.api.services.BuildServiceParameters
import org.gradle.workers.WorkAction
import org.gradle.workers.WorkParameters
import java.io.File
import java.nio.CharBuffer
import java.nio.charset.CodingErrorAction

/** Runs a job on GraalJS, in a worker process that Gradle keeps for the rest of the build. */
internal abstract class GraalJob : WorkAction<GraalJob.Files> {
    interface Files : WorkParameters {
        val script: RegularFileProperty
        val job: RegularFileProperty
        val result: RegularFileProperty
    }

    override fun execute(): Unit = with(parameters) {
        result.get().asFile.writeText(WarmEngine.run(script.get().asFile, job.get().asFile.readText()))
    }
}

/** Lets one task at a time use GraalJS. A second would make Gradle start another worker, with a cold engine. */
internal abstract class GraalTurn : BuildService<BuildServiceParameters.None>

/** The evaluated script lives as long as the worker, whose classpath holds the plugin and so fixes the script. */
private object WarmEngine {
    private var runJob: Value? = null

    private val read = ProxyExecutable { (path) -> File(path.asString()).readText() }

    private val write = ProxyExecutable { (path, text) ->
        File(path.asString()).apply { parentFile.mkdirs() }.writeBytes(utf8(text.asString()))
        null
    }

    @Synchronized
    fun run(script: File, job: String): String {
        val function = runJob ?: load(script).also { runJob = it }
        return function.execute(job, read, write).asString()
    }

    private fun load(script: File): Value {
        val context = Context.newBuilder("js").option("engine.WarnInterpreterOnly", "false").build()
        context.eval("js", script.readText())
        return context.eval("js", "zodable.runJob")
    }

    /** Writes half a surrogate pair as Node does, where Java would write a question mark. */
    private fun utf8(text: String): ByteArray {
        val encoder = Charsets.UTF_8.newEncoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .replaceWith("\uFFFD".toByteArray())
        return encoder.encode(CharBuffer.wrap(text.toCharArray())).run { array().copyOf(limit()) }
    }
}
