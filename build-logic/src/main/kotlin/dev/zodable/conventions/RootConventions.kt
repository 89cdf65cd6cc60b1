package dev.zodable.conventions

import org.gradle.api.Plugin
import org.gradle.api.Project

/** The tools and checks that span the whole repository. */
class RootConventions : Plugin<Project> {
    override fun apply(project: Project): Unit = with(project) {
        pluginManager.apply("base")
        registerNpmInstall()
        registerPipInstall()
        tasks.register(INSTALL_TOOLS.removePrefix(":")) {
            it.description = "Installs the Node and Python tools that linters and tests use."
            it.dependsOn(":npmInstall", ":zodable-generator:npmInstall", ":pipInstall")
        }

        val linters = listOf(
            registerKtlint(),
            registerCheck("biome", "Lints all TypeScript.") { npm("run", "--silent", "lint") },
            registerCheck("tsc", "Type-checks all TypeScript.") { npm("run", "--silent", "typecheck") },
            registerCheck("ruff", "Lints all Python.") { python("ruff", "check") },
            registerCheck("ruffFormat", "Checks the layout of all Python.") { python("ruff", "format", "--check") },
            registerCheck("mypy", "Type-checks the Python source.") { python("mypy") },
        )
        val lint = tasks.register("lint") {
            it.group = "verification"
            it.description = "Runs every linter and type check."
            it.dependsOn(linters)
        }
        val sample = registerSample()
        tasks.named("check") { it.dependsOn(lint, sample) }
    }
}
