plugins {
    id("zodable.conformance")
    id("org.jetbrains.kotlin.plugin.serialization")
}

dependencies {
    implementation(project(":zodable-annotations"))
    implementation(libs.kotlinx.datetime)
    implementation(libs.kotlinx.serialization.json)
    implementation(libs.jakarta.validation)
    runtimeOnly(project(":zodable-probe"))

    add("libraryImplementation", libs.kotlinx.serialization.json)
    add("kspRunner", project(":zodable-ksp-processor:runner"))
}
