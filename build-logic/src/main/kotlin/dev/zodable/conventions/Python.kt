package dev.zodable.conventions

import org.gradle.api.Project
import org.gradle.api.tasks.Exec
import java.io.File

/** Takes the name of a requirements file. */
internal val PIP_INSTALL: Array<String> =
    arrayOf("pip", "install", "--quiet", "--disable-pip-version-check", "--requirement")

internal fun venvPython(folder: File): File =
    folder.resolve(if (isWindows) ".venv/Scripts/python.exe" else ".venv/bin/python")

/** Runs a module of the repository's virtual environment. */
internal fun Exec.python(module: String, vararg arguments: String) {
    commandLine(venvPython(project.rootDir), "-m", module, *arguments)
}

internal fun Exec.createVenv(folder: File) {
    val venv = folder.resolve(".venv")
    onlyIf("there is none yet") { !venv.resolve("pyvenv.cfg").exists() }
    commandLine(if (isWindows) "python" else "python3", "-m", "venv", venv)
}

internal fun Project.registerPipInstall() {
    val venv = tasks.register("createVenv", Exec::class.java) {
        it.description = "Creates the virtual environment in .venv."
        it.createVenv(rootDir)
    }
    tasks.register("pipInstall", Exec::class.java) {
        it.description = "Installs the Python packages in requirements-dev.txt."
        it.dependsOn(venv)
        it.commandLine(venvPython(rootDir), "-m", *PIP_INSTALL, "requirements-dev.txt")
    }
}
