package dev.zodable.ksp.runner

import com.google.devtools.ksp.processing.KSPLogger
import com.google.devtools.ksp.symbol.FileLocation
import com.google.devtools.ksp.symbol.KSNode
import java.io.File

internal class RecordingLogger : KSPLogger {
    val messages = mutableListOf<String>()

    override fun logging(message: String, symbol: KSNode?) = Unit

    override fun info(message: String, symbol: KSNode?) = Unit

    override fun warn(message: String, symbol: KSNode?) = record("w", message, symbol)

    override fun error(message: String, symbol: KSNode?) = record("e", message, symbol)

    override fun exception(e: Throwable) = record("e", e.stackTraceToString(), null)

    private fun record(severity: String, message: String, symbol: KSNode?) {
        val place = (symbol?.location as? FileLocation)?.run { "${File(filePath).name}:$lineNumber: " }
        messages += "$severity: ${place.orEmpty()}$message"
    }
}
