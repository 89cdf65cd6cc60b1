package dev.zodable.wiring

import dev.zodable.archives.npmArchiveName
import dev.zodable.extensions.ZodableExtension
import dev.zodable.publishing.PublishNpmPackage
import dev.zodable.publishing.PublishPipPackage
import dev.zodable.tasks.InstallNpmPackage
import dev.zodable.tasks.SetupNpmPackage
import dev.zodable.tasks.SetupPipPackage
import dev.zodable.tasks.SetupSchemas
import org.gradle.api.Project
import org.gradle.api.Task
import org.gradle.api.provider.Provider

internal fun Project.registerPackages(extension: ZodableExtension) {
    registerNpm(extension)
    registerPip(extension)

    val enabled = extension.enableJsonSchema.zip(extension.enableOpenApi, Boolean::or)
    val schemas = register<SetupSchemas>("setupZodableSchema", "build", "Writes JSON Schema and OpenAPI components.") {
        needs("enableJsonSchema or enableOpenApi", enabled)
        folder.set(layout.buildDirectory.dir("zodable-schema"))
    }
    attach(schemas, "build", enabled)
}

private fun Project.registerNpm(extension: ZodableExtension) {
    val enabled = extension.enableTypescript
    val root = layout.buildDirectory.dir("zodable")
    val archiveName = extension.packageName.zip(extension.packageVersion, ::npmArchiveName)
    val tarball = layout.buildDirectory.file(archiveName.map { "distributions/$it" })
    val setup = register<SetupNpmPackage>("setupZodablePackage", "build", "Writes and packs the npm package.") {
        needs("enableTypescript", enabled)
        installCommands.set(extension.externalPackageInstallCommands)
        packageLocations.set(extension.externalPackageLocations)
        additionalCommands.set(extension.additionalNpmCommands)
        folder.set(root)
        archive.set(tarball)
    }
    attach(setup, "build", enabled)

    register<InstallNpmPackage>("installZodablePackage", "build", "Runs npm install in the npm package.") {
        needs("enableTypescript", enabled)
        dependsOn(setup)
        folder.set(root)
    }
    register<PublishNpmPackage>("publishZodablePackage", "publishing", "Publishes the npm package.") {
        needs("enableTypescript", enabled)
        dependsOn(setup)
        folder.set(root)
        archive.set(tarball)
        registry.set(extension.publishing.npmRegistry)
        tag.set(extension.publishing.npmTag)
        access.set(extension.publishing.npmAccess)
    }
}

private fun Project.registerPip(extension: ZodableExtension) {
    val enabled = extension.enablePython
    val root = layout.buildDirectory.dir("pydantable")
    val setup = register<SetupPipPackage>("setupPydantablePackage", "build", "Writes and packs the pip package.") {
        needs("enablePython", enabled)
        folder.set(root)
    }
    attach(setup, "build", enabled)

    register<PublishPipPackage>("publishPydantablePackage", "publishing", "Publishes the pip package.") {
        needs("enablePython", enabled)
        dependsOn(setup)
        folder.set(root)
        registry.set(extension.publishing.pypiRepository)
    }
}

/** `build` leaves out a disabled task, so one that gets here was asked for by name, and says why it does nothing. */
private fun Task.needs(setting: String, enabled: Provider<Boolean>) {
    onlyIf("$setting is on") { task ->
        enabled.get().also { if (!it) task.logger.lifecycle("${task.path} does nothing until $setting is true.") }
    }
}
