package dev.zodable.conventions

import org.gradle.api.Plugin
import org.gradle.api.Project

/** The checks that span the whole repository. */
class RootConventions : Plugin<Project> {
    override fun apply(project: Project): Unit = with(project) {
        pluginManager.apply("base")
        val ktlint = registerKtlint()
        tasks.named("check") { it.dependsOn(ktlint) }
    }
}
