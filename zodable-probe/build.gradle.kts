plugins {
    id("zodable.kotlin-library")
    id("zodable.kotlin-baseline")
    id("org.jetbrains.kotlin.plugin.serialization")
}

description = "Asks compiled serializers what they write, in a process of its own."

dependencies {
    // The probe runs on the user's classpath, with the user's version.
    compileOnly(libs.kotlinx.serialization.json)

    testImplementation(libs.kotlinx.serialization.json)
}
