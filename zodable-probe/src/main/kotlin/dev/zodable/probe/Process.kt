package dev.zodable.probe

import java.io.File
import java.io.OutputStream
import java.io.PrintStream

/** Runs a whole process that answers each request file in the result file named after it. */
internal fun answerFiles(paths: Array<String>, answer: (request: Map<*, *>) -> Fields) {
    val errors = System.err
    val status = if (paths.isEmpty() || paths.size % 2 != 0) {
        errors.println("Arguments: <request.json> <result.json>, once or several times.")
        2
    } else {
        try {
            silenceUsersCode()
            outliveExit()
            for ((request, result) in paths.map(::File).chunked(2)) {
                result.writeText(writeJson(answer(readJson(request.readText()))))
            }
            0
        } catch (error: Throwable) {
            error.printStackTrace(errors)
            1
        }
    }
    // Users' threads and shutdown hooks must not keep the process alive.
    Runtime.getRuntime().halt(status)
}

/** A host that does not drain the pipes would otherwise block a serializer that prints. */
private fun silenceUsersCode() {
    val nowhere = PrintStream(OutputStream.nullOutputStream())
    System.setOut(nowhere)
    System.setErr(nowhere)
}

/** The JVM runs on until its shutdown hooks end. A signal still ends it. */
private fun outliveExit() {
    val main = Thread.currentThread()
    val hook = Thread { if (Thread.getAllStackTraces().keys.any { it.isExiting }) main.join() }
    Runtime.getRuntime().addShutdownHook(hook)
}

internal val Thread.isExiting: Boolean
    get() = stackTrace.any { it.className == "java.lang.Runtime" && it.methodName == "exit" }
