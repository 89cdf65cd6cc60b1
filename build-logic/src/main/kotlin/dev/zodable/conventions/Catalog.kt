package dev.zodable.conventions

import org.gradle.api.Project
import org.gradle.api.artifacts.MinimalExternalModuleDependency
import org.gradle.api.artifacts.VersionCatalog
import org.gradle.api.artifacts.VersionCatalogsExtension

private val Project.catalog: VersionCatalog
    get() = extensions.getByType(VersionCatalogsExtension::class.java).named("libs")

internal fun Project.library(alias: String): MinimalExternalModuleDependency = catalog.findLibrary(alias).get().get()

internal fun Project.versionOf(alias: String): String = catalog.findVersion(alias).get().requiredVersion
