import dev.zodable.Optionals
import dev.zodable.extensions.ZodableExtension

plugins {
    kotlin("jvm")
    id("dev.zodable")
    id("com.google.devtools.ksp")
}

configure<ZodableExtension> {
    enableTypescript.set(true)
    enablePython.set(false)
    inferTypes = true
    coerceMapKeys = true
    valueClassUnwrap = true
    optionals = Optionals.NULLABLE
    packageName = "old-api"
    packageVersion = project.version.toString()
    externalPackageLocations = mapOf("ids" to "file:../../ids")
    externalPackageInstallCommands.set(mapOf("unused" to listOf("yalc", "add")))
    additionalNpmCommands = listOf(listOf("npm", "pkg", "set", "author=Ada"))
}
