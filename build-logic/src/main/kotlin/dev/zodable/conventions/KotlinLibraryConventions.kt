package dev.zodable.conventions

import org.gradle.api.Plugin
import org.gradle.api.Project
import org.gradle.api.plugins.JavaPluginExtension
import org.gradle.api.publish.maven.MavenPublication
import org.jetbrains.kotlin.gradle.dsl.KotlinJvmProjectExtension

/** A published JVM library with an explicit API. */
class KotlinLibraryConventions : Plugin<Project> {
    override fun apply(project: Project): Unit = with(project) {
        pluginManager.apply(KotlinJvmConventions::class.java)
        extensions.getByType(KotlinJvmProjectExtension::class.java).explicitApi()
        extensions.getByType(JavaPluginExtension::class.java).withSourcesJar()
        configurePublishing().publications.create("library", MavenPublication::class.java) {
            it.from(components.getByName("java"))
        }
    }
}
