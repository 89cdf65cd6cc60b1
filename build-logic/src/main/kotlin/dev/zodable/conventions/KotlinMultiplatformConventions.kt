package dev.zodable.conventions

import org.gradle.api.Plugin
import org.gradle.api.Project
import org.gradle.api.tasks.compile.JavaCompile
import org.jetbrains.kotlin.gradle.ExperimentalWasmDsl
import org.jetbrains.kotlin.gradle.dsl.JvmTarget
import org.jetbrains.kotlin.gradle.dsl.KotlinMultiplatformExtension

/** A published library for every platform that apps use. */
class KotlinMultiplatformConventions : Plugin<Project> {
    @OptIn(ExperimentalWasmDsl::class)
    override fun apply(project: Project): Unit = with(project) {
        limitNativeDownloads()
        pluginManager.apply("org.jetbrains.kotlin.multiplatform")
        configurePublishing()
        tasks.withType(JavaCompile::class.java).configureEach { it.options.release.set(8) }
        extensions.getByType(KotlinMultiplatformExtension::class.java).run {
            explicitApi()
            compilerOptions.useBaseline()
            coreLibrariesVersion = versionOf("kotlin-baseline")
            jvm().compilerOptions.jvmTarget.set(JvmTarget.JVM_1_8)
            for (target in listOf(js(), wasmJs(), wasmWasi())) {
                // These compilers accept only the standard library of their own version.
                target.compilations.getByName("main").defaultSourceSet.dependencies {
                    implementation("org.jetbrains.kotlin:kotlin-stdlib:${versionOf("kotlin")}")
                }
            }
            if (!runsFromMavenCentral) nativeTargets()
        }
    }

    private fun Project.limitNativeDownloads() = with(extensions.extraProperties) {
        // Source sets such as `nativeMain` would make even the common metadata need the native compiler.
        set("kotlin.mpp.applyDefaultHierarchyTemplate", "false")
        // The toolchain adds LLVM and a sysroot per target, which are not on Maven Central and which no klib needs.
        // Without it the compiler is fetched while configuring, so an included build, often JVM alone, keeps it.
        if (gradle.parent == null) set("kotlin.native.toolchain.enabled", "false")
    }

    // A module can use the annotations only if they have all of its targets, deprecated ones included.
    @Suppress("DEPRECATION", "DEPRECATION_ERROR")
    private fun KotlinMultiplatformExtension.nativeTargets() {
        androidNativeArm32()
        androidNativeArm64()
        androidNativeX64()
        androidNativeX86()
        iosArm64()
        iosSimulatorArm64()
        iosX64()
        linuxArm64()
        linuxX64()
        macosArm64()
        macosX64()
        mingwX64()
        tvosArm64()
        tvosSimulatorArm64()
        tvosX64()
        watchosArm32()
        watchosArm64()
        watchosDeviceArm64()
        watchosSimulatorArm64()
        watchosX64()
    }
}

/** True under `gradle/central`, which does not build for Kotlin/Native. */
internal val Project.runsFromMavenCentral: Boolean
    get() = gradle.gradleHomeDir?.resolve("lib/engine.jar")?.exists() == true
