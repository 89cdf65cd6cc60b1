package dev.zodable.conventions

import org.gradle.api.Plugin
import org.gradle.api.Project
import org.gradle.api.file.FileCollection
import org.gradle.api.tasks.Classpath
import org.gradle.api.tasks.testing.Test
import org.gradle.process.CommandLineArgumentProvider

/** Hands the jars of the `oldestLibrary` configuration to the probe's tests, in a system property of that name. */
class ProbeConventions : Plugin<Project> {
    override fun apply(project: Project): Unit = with(project) {
        val jars = configurations.create("oldestLibrary") { it.isCanBeConsumed = false }
        tasks.withType(Test::class.java).configureEach { it.jvmArgumentProviders.add(OldestLibrary(files(jars))) }
    }
}

internal class OldestLibrary(@get:Classpath val jars: FileCollection) : CommandLineArgumentProvider {
    override fun asArguments(): List<String> = listOf("-DoldestLibrary=${jars.asPath}")
}
