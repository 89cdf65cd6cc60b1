package dev.zodable.conventions

import org.gradle.api.Plugin
import org.gradle.api.Project
import org.gradle.api.file.FileCollection
import org.gradle.api.tasks.Exec
import org.gradle.api.tasks.SourceSetContainer
import org.gradle.api.tasks.TaskProvider
import org.gradle.api.tasks.WriteProperties
import org.jetbrains.kotlin.gradle.dsl.KotlinJvmProjectExtension

/** Compiles all conformance cases at once, and tells the Vitest harness where the classes and the tools are. */
class ConformanceConventions : Plugin<Project> {
    override fun apply(project: Project): Unit = with(project) {
        pluginManager.apply(KotlinJvmConventions::class.java)
        val sourceSets = extensions.getByType(SourceSetContainer::class.java)
        val kotlin = extensions.getByType(KotlinJvmProjectExtension::class.java)
        val main = sourceSets.getByName("main")
        val library = sourceSets.create("library")

        main.java.srcDir("cases")
        kotlin.sourceSets.getByName("main").kotlin.srcDir(registerRandomCases()).exclude("*/library/**")
        kotlin.sourceSets.getByName("library").kotlin.srcDir("cases").include("*/library/**")
        kotlin.compilerOptions.suppressWarnings.set(true)
        // Without it, Hibernate Validator sees no rule on a type argument.
        kotlin.compilerOptions.freeCompilerArgs.add("-Xemit-jvm-type-annotations")
        dependencies.add("implementation", library.output)

        val classpaths = mapOf<String, FileCollection>(
            "compile" to main.compileClasspath,
            "runtime" to main.runtimeClasspath,
            "ksp" to configurations.create("kspRunner") { it.isCanBeConsumed = false },
        )
        val validators = registerValidators(classpaths.getValue("ksp"), main.compileClasspath)
        kotlin.sourceSets.getByName("main").kotlin.srcDir(validators)

        val prepare = tasks.register("prepareCases", WriteProperties::class.java) { task ->
            task.description = "Compiles the cases and lists the classpaths that the harness needs."
            task.dependsOn(classpaths.values)
            task.encoding = "UTF-8"
            task.destinationFile.set(layout.buildDirectory.file("classpaths.properties"))
            classpaths.forEach { (name, files) -> task.property(name, files.elements.map { it.joinToString("|") }) }
        }
        registerVitest("conformance").configure { it.dependsOn(prepare) }
    }

    private fun Project.registerRandomCases(): TaskProvider<Exec> = tasks.register("randomCases", Exec::class.java) {
        val folder = layout.buildDirectory.dir("random").get().asFile
        val seed = providers.environmentVariable("SEED").getOrElse("1")
        it.description = "Writes cases with randomly composed models."
        it.dependsOn(":npmInstall")
        it.inputs.dir("random")
        it.outputs.dir(folder)
        it.commandLine("node", "random/write-cases.mjs", folder, seed)
    }
}
