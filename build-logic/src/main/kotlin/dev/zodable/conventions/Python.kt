package dev.zodable.conventions

import org.gradle.api.Project
import org.gradle.api.tasks.Exec

/** Runs a module of the repository's virtual environment. */
internal fun Exec.python(module: String, vararg arguments: String) {
    val python = project.rootDir.resolve(if (isWindows) ".venv/Scripts/python.exe" else ".venv/bin/python")
    commandLine(python, "-m", module, *arguments)
}

internal fun Project.registerPipInstall() {
    val marker = file(".venv/pyvenv.cfg")
    val createVenv = tasks.register("createVenv", Exec::class.java) {
        it.description = "Creates the virtual environment in .venv."
        it.onlyIf("there is none yet") { !marker.exists() }
        it.commandLine(if (isWindows) "python" else "python3", "-m", "venv", ".venv")
    }
    tasks.register("pipInstall", Exec::class.java) {
        it.description = "Installs the Python packages in requirements-dev.txt."
        it.dependsOn(createVenv)
        it.python("pip", "install", "--quiet", "--disable-pip-version-check", "--requirement", "requirements-dev.txt")
    }
}
