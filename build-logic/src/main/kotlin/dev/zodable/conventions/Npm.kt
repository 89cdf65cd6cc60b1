package dev.zodable.conventions

import org.gradle.api.Project
import org.gradle.api.tasks.Exec
import org.gradle.api.tasks.TaskProvider
import java.io.File

internal val isWindows: Boolean = System.getProperty("os.name").startsWith("Windows")

internal fun Exec.npm(vararg arguments: String) {
    commandLine(if (isWindows) "npm.cmd" else "npm", *arguments)
}

/** Installs what the lock file in [folder] names, unless that is done. */
internal fun Exec.npmCi(folder: File) {
    workingDir = folder
    inputs.file(folder.resolve("package-lock.json"))
    outputs.file(folder.resolve("node_modules/.package-lock.json"))
    npm("ci", "--no-audit", "--no-fund", "--prefer-offline", "--loglevel=error")
}

internal fun Project.registerNpmInstall(): TaskProvider<Exec> = tasks.register("npmInstall", Exec::class.java) {
    it.description = "Installs the npm packages in package-lock.json."
    it.npmCi(projectDir)
}
