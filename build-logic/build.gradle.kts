plugins {
    id("java-gradle-plugin")
    alias(libs.plugins.kotlin.jvm)
}

// This code runs on the Kotlin inside Gradle.
kotlin {
    compilerOptions {
        languageVersion = org.jetbrains.kotlin.gradle.dsl.KotlinVersion.fromVersion("2.0")
        apiVersion = org.jetbrains.kotlin.gradle.dsl.KotlinVersion.fromVersion("2.0")
        freeCompilerArgs.add("-Xsuppress-version-warnings")
    }
}

dependencies {
    implementation(libs.kotlin.gradle)
    implementation(libs.kotlin.gradle.serialization)
    implementation(libs.plugin.publish)
}

gradlePlugin {
    plugins {
        create("root") {
            id = "zodable.root"
            implementationClass = "dev.zodable.conventions.RootConventions"
        }
        create("kotlin-jvm") {
            id = "zodable.kotlin-jvm"
            implementationClass = "dev.zodable.conventions.KotlinJvmConventions"
        }
        create("kotlin-library") {
            id = "zodable.kotlin-library"
            implementationClass = "dev.zodable.conventions.KotlinLibraryConventions"
        }
        create("kotlin-baseline") {
            id = "zodable.kotlin-baseline"
            implementationClass = "dev.zodable.conventions.KotlinBaselineConventions"
        }
        create("kotlin-multiplatform") {
            id = "zodable.kotlin-multiplatform"
            implementationClass = "dev.zodable.conventions.KotlinMultiplatformConventions"
        }
        create("probe") {
            id = "zodable.probe"
            implementationClass = "dev.zodable.conventions.ProbeConventions"
        }
        create("conformance") {
            id = "zodable.conformance"
            implementationClass = "dev.zodable.conventions.ConformanceConventions"
        }
        create("generator") {
            id = "zodable.generator"
            implementationClass = "dev.zodable.conventions.GeneratorConventions"
        }
        create("gradle-plugin") {
            id = "zodable.gradle-plugin"
            implementationClass = "dev.zodable.conventions.GradlePluginConventions"
        }
    }
}
