package dev.zodable.conventions

import org.gradle.api.Project
import org.gradle.api.tasks.Exec
import org.gradle.api.tasks.TaskProvider

internal val isWindows: Boolean = System.getProperty("os.name").startsWith("Windows")

internal fun Exec.npm(vararg arguments: String) {
    commandLine(if (isWindows) "npm.cmd" else "npm", *arguments)
}

/** Installs what the lock file in this project's folder names. */
internal fun Project.registerNpmInstall(): TaskProvider<Exec> = tasks.register("npmInstall", Exec::class.java) {
    it.description = "Installs the npm packages in package-lock.json."
    it.inputs.file("package-lock.json")
    it.outputs.file("node_modules/.package-lock.json")
    it.npm("ci", "--no-audit", "--no-fund", "--prefer-offline", "--loglevel=error")
}
