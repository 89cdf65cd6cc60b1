plugins {
    id("zodable.kotlin-library")
    id("zodable.kotlin-baseline")
    id("zodable.probe")
    id("org.jetbrains.kotlin.plugin.serialization")
}

description = "Asks compiled serializers what they write, in a process of its own."

dependencies {
    // The probe runs on the user's classpath, with the user's version.
    compileOnly(libs.kotlinx.serialization.json)

    testImplementation(libs.kotlinx.serialization.json)
    add("oldestLibrary", "org.jetbrains.kotlinx:kotlinx-serialization-core-jvm:1.6.0")
}
