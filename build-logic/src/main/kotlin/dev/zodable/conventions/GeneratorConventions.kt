package dev.zodable.conventions

import org.gradle.api.Plugin
import org.gradle.api.Project
import org.gradle.api.tasks.Exec
import org.gradle.api.tasks.PathSensitivity

/** Bundles the TypeScript generator and offers the script, with its licences, on the `engine` configuration. */
class GeneratorConventions : Plugin<Project> {
    override fun apply(project: Project): Unit = with(project) {
        pluginManager.apply("base")
        val install = registerNpmInstall()
        val bundle = tasks.register("bundle", Exec::class.java) { task ->
            task.description = "Bundles the generator into the script that the plugin carries."
            task.dependsOn(install)
            val sources = fileTree(projectDir) { it.exclude("node_modules", "dist", "build", "test") }
            task.inputs.files(sources).withPropertyName("sources").withPathSensitivity(PathSensitivity.RELATIVE)
            task.outputs.dir("dist").withPropertyName("bundles")
            task.outputs.cacheIf { true }
            task.npm("run", "--silent", "bundle")
        }
        configurations.consumable("engine") { configuration ->
            for (name in listOf("engine.cjs", "THIRD-PARTY-NOTICES")) {
                configuration.outgoing.artifact(file("dist/$name")) { it.builtBy(bundle) }
            }
        }
        tasks.named("assemble") { it.dependsOn(bundle) }
        registerVitest("generator").configure { it.dependsOn(bundle) }
    }
}
