package dev.zodable.tasks

import dev.zodable.support.findOnPath
import dev.zodable.support.runProcess
import org.gradle.api.GradleException
import org.gradle.api.Task
import java.io.File

/** Runs a command in a package's folder and shows what it prints. A path to a program is relative to that folder. */
internal fun Task.runCommand(command: List<String>, folder: File) {
    val name = command.firstOrNull() ?: throw GradleException("A command in the zodable { } block is empty.")
    val shown = command.joinToString(" ")
    val program = (if (File(name).parent == null) findOnPath(name) else folder.resolve(name).takeIf(File::canExecute))
        ?: throw GradleException("Cannot run `$shown`: $name was not found. Install it, or put it on the PATH.")
    val finished = runProcess(listOf(program.path) + command.drop(1), folder)
    if (!finished.succeeded) {
        throw GradleException("`$shown` ended with status ${finished.status} in $folder:\n${finished.tail}".trim())
    }
    if (finished.output.isNotBlank()) logger.lifecycle(finished.output.trim())
}
