package dev.zodable.conventions

import org.gradle.api.Project
import org.gradle.api.tasks.PathSensitivity
import org.gradle.api.tasks.testing.Test

private val PUBLISHED = listOf(":zodable-annotations", ":zodable-ksp-processor", ":zodable-gradle-plugin")

/** The plugin's tests start Gradle as a process, on builds that take the plugin from the local repository. */
internal fun Project.configurePluginTests() {
    val installRegistry = registerNpmInstall()
    val launcher = when {
        runsFromMavenCentral -> rootDir.resolve("gradle/central/gradle")
        else -> rootDir.resolve(if (isWindows) "gradlew.bat" else "gradlew")
    }
    tasks.named("test", Test::class.java) { test ->
        test.dependsOn(INSTALL_TOOLS, installRegistry)
        test.dependsOn(PUBLISHED.map { "$it:publishAllPublicationsToLocalRepository" })
        // Publishing writes a new timestamp into the other files each time.
        val artifacts = fileTree(localRepository) { it.include("**/*.jar", "**/*.klib", "**/*.module") }
        val manual = fileTree(rootDir) { it.include("README.md", "docs/*.md") }
        test.inputs.files(artifacts, manual, "src/test/builds").withPathSensitivity(PathSensitivity.RELATIVE)
        test.maxParallelForks = 2
        // One of the builds lies in a folder whose name is not ASCII.
        if (System.getProperty("os.name") == "Linux") test.environment("LC_ALL", "C.UTF-8")
        test.systemProperty("checkout", rootDir.path)
        test.systemProperty("launcher", launcher.path)
        test.systemProperty("fromMavenCentral", runsFromMavenCentral)
        test.systemProperty("version.zodable", version)
        for (alias in listOf("kotlin", "ksp", "serialization")) test.systemProperty("version.$alias", versionOf(alias))
    }
}
