package dev.zodable.conventions

import org.gradle.api.Project
import org.gradle.api.tasks.Exec
import org.gradle.api.tasks.TaskProvider
import java.io.File

/** The task to depend on for the root's `node_modules` and `.venv`. */
internal const val INSTALL_TOOLS = ":installTools"

/** A command that runs in the repository's root once the tools are installed. */
internal fun Project.registerCheck(name: String, about: String, command: Exec.() -> Unit): TaskProvider<Exec> =
    tasks.register(name, Exec::class.java) {
        it.group = "verification"
        it.description = about
        it.dependsOn(INSTALL_TOOLS)
        it.workingDir = rootDir
        it.command()
    }

/** Makes one project of `vitest.config.ts` part of `check`, with a JUnit report where Gradle puts its own. */
internal fun Project.registerVitest(vitestProject: String): TaskProvider<Exec> {
    val report = layout.buildDirectory.file("test-results/vitest/TEST-$vitestProject.xml").get().asFile
    val vitest = registerCheck("vitest", "Runs the TypeScript tests.") {
        npm("run", "--silent", "test", "--", "--project=$vitestProject", *vitestReporters(report))
    }
    tasks.named("check") { it.dependsOn(vitest) }
    return vitest
}

internal fun vitestReporters(report: File): Array<String> =
    arrayOf("--reporter=default", "--reporter=junit", "--outputFile.junit=$report")
