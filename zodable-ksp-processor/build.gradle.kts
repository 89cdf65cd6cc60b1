plugins {
    id("zodable.kotlin-library")
    id("org.jetbrains.kotlin.plugin.serialization")
}

description = "The KSP processor that reports Kotlin declarations to Zodable's generator."

dependencies {
    compileOnly(libs.ksp.api)
    implementation(libs.kotlinx.serialization.json)
    implementation(libs.kotlinpoet)

    testImplementation(project(":zodable-annotations"))
    testImplementation(libs.ksp.api)
    testImplementation(libs.ksp.common)
    testImplementation(libs.ksp.engine)
}
