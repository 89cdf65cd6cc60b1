plugins {
    id("zodable.kotlin-library")
    id("zodable.kotlin-baseline")
    id("org.jetbrains.kotlin.plugin.serialization")
}

description = "Asks compiled serializers what they write, in a process of its own."

val oldestLibrary: Configuration = configurations.create("oldestLibrary")

dependencies {
    // The probe runs on the user's classpath, with the user's version.
    compileOnly(libs.kotlinx.serialization.json)

    testImplementation(libs.kotlinx.serialization.json)
    oldestLibrary("org.jetbrains.kotlinx:kotlinx-serialization-core-jvm:1.6.0")
}

tasks.test {
    val jars: FileCollection = oldestLibrary
    inputs.files(jars).withNormalizer(ClasspathNormalizer::class.java)
    jvmArgumentProviders.add(CommandLineArgumentProvider { listOf("-DoldestLibrary=${jars.asPath}") })
}
