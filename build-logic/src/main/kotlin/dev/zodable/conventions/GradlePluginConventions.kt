package dev.zodable.conventions

import org.gradle.api.Plugin
import org.gradle.api.Project
import org.gradle.api.tasks.WriteProperties
import org.gradle.language.jvm.tasks.ProcessResources
import org.gradle.plugin.devel.tasks.ValidatePlugins
import org.jetbrains.kotlin.gradle.dsl.KotlinJvmProjectExtension

/** Builds the `dev.zodable` plugin, with the generator, the probe and the versions it needs as resources. */
class GradlePluginConventions : Plugin<Project> {
    override fun apply(project: Project): Unit = with(project) {
        pluginManager.apply(KotlinJvmConventions::class.java)
        pluginManager.apply(KotlinBaselineConventions::class.java)
        pluginManager.apply("com.gradle.plugin-publish")
        configurePublishing()
        extensions.getByType(KotlinJvmProjectExtension::class.java).explicitApi()
        tasks.withType(ValidatePlugins::class.java).configureEach { it.enableStricterValidation.set(true) }
        preferKsp()
        addResources()
        configurePluginTests()
    }

    /** A preference, so that the KSP version in a user's own `plugins` block wins even when it is older. */
    private fun Project.preferKsp() {
        val ksp = library("ksp-gradle").module
        dependencies.add(
            "implementation",
            dependencyFactory.create("$ksp").apply {
                version { it.prefer(versionOf("ksp")) }
            },
        )
    }

    private fun Project.addResources() {
        val generator = dependencies.project(mapOf("path" to ":zodable-generator", "configuration" to "engine"))
        val engine = configurations.create("engine") {
            it.isCanBeConsumed = false
            it.dependencies.add(generator)
        }
        val probe = configurations.detachedConfiguration(dependencies.project(mapOf("path" to ":zodable-probe")))
        probe.isTransitive = false
        val versions = tasks.register("writeVersions", WriteProperties::class.java) {
            it.destinationFile.set(layout.buildDirectory.file("versions.properties"))
            it.property("zodable", version)
            it.property("graaljs", versionOf("graaljs"))
        }
        tasks.named("processResources", ProcessResources::class.java) { task ->
            task.from(files(engine, versions)) { it.into("dev/zodable") }
            task.from(probe) { it.into("dev/zodable").rename(".*", "probe.jar") }
        }
    }
}
