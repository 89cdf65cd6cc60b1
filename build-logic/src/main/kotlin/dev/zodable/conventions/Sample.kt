package dev.zodable.conventions

import org.gradle.api.Project
import org.gradle.api.Task
import org.gradle.api.tasks.Exec
import org.gradle.api.tasks.TaskProvider

/** The tasks of this build that the sample's build runs. They must be done, or both builds would write their outputs. */
private val USED_BY_SAMPLE = listOf(
    ":zodable-annotations:allMetadataJar",
    ":zodable-annotations:jsJar",
    ":zodable-annotations:jvmJar",
    ":zodable-gradle-plugin:jar",
    ":zodable-ksp-processor:jar",
)

/** Registers `checkSample`, which runs the commands in the sample's README. */
internal fun Project.registerSample(): TaskProvider<Task> {
    val sample = file("sample")
    val python = venvPython(sample)
    val report = layout.buildDirectory.file("test-results/sample/TEST-sample.xml").get().asFile

    fun step(name: String, about: String, vararg after: Any, command: Exec.() -> Unit) =
        tasks.register(name, Exec::class.java) {
            it.description = about
            it.dependsOn(*after)
            it.workingDir = sample
            it.command()
        }

    // A process of its own, because the sample includes this build and so cannot be included by it.
    val build = step("sampleBuild", "Builds the sample.", USED_BY_SAMPLE) {
        if (runsFromMavenCentral) environment("GRADLE_FROM_CENTRAL", "1")
        commandLine(file(if (isWindows) "gradlew.bat" else "gradlew"), "build", "installDist", "--console=plain")
    }
    val npmInstall = step("sampleNpmInstall", "Links the sample's npm packages.", build) { npmCi(sample) }
    val venv = step("sampleVenv", "Creates the sample's virtual environment.") { createVenv(sample) }
    val pipInstall = step("samplePipInstall", "Links the sample's pip packages.", build, venv) {
        commandLine(python, "-m", *PIP_INSTALL, "requirements.txt")
    }
    val checks = listOf(
        step("sampleTsc", "Type-checks the sample's TypeScript.", npmInstall) { npm("run", "--silent", "typecheck") },
        step("sampleMypy", "Type-checks the sample's Python.", pipInstall, ":pipInstall") {
            python("mypy", "--strict", "--python-executable=$python", "billing", "readers")
        },
        step("sampleTest", "Runs the sample's programs and its page.", npmInstall, pipInstall) {
            npm("run", "--silent", "test", "--", *vitestReporters(report))
        },
    )
    return tasks.register("checkSample") {
        it.group = "verification"
        it.description = "Builds, type-checks and tests the sample."
        it.dependsOn(checks)
    }
}
