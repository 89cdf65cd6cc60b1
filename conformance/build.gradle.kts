plugins {
    id("zodable.conformance")
    id("org.jetbrains.kotlin.plugin.serialization")
}

dependencies {
    implementation(project(":zodable-annotations"))
    implementation(libs.kotlinx.datetime)
    implementation(libs.kotlinx.serialization.json)
    implementation(libs.jakarta.validation)
    implementation(libs.hibernate.validator)
    implementation(libs.jackson2.jdk8)
    implementation(libs.jackson2.kotlin)
    implementation(libs.jackson2.time)
    implementation(libs.jackson3.kotlin)
    runtimeOnly(libs.expressly)
    runtimeOnly(project(":zodable-probe"))

    add("libraryImplementation", project(":zodable-annotations"))
    add("libraryImplementation", libs.kotlinx.serialization.json)
    add("kspRunner", project(":zodable-ksp-processor:runner"))
}
