package dev.zodable.tasks

import org.gradle.api.DefaultTask
import org.gradle.api.file.DirectoryProperty
import org.gradle.api.tasks.Internal
import org.gradle.api.tasks.TaskAction
import org.gradle.api.tasks.UntrackedTask

/** Gives the package its own `node_modules`, so that a project that links to its folder finds Zod. */
@UntrackedTask(because = "npm knows what is installed.")
internal abstract class InstallNpmPackage : DefaultTask() {
    @get:Internal
    abstract val folder: DirectoryProperty

    @TaskAction
    fun install(): Unit = runCommand(listOf("npm", "install", "--no-audit", "--no-fund"), folder.get().asFile)
}
