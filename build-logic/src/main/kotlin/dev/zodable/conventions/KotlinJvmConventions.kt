package dev.zodable.conventions

import org.gradle.api.Plugin
import org.gradle.api.Project
import org.gradle.api.tasks.compile.JavaCompile
import org.gradle.api.tasks.testing.Test
import org.gradle.api.tasks.testing.logging.TestExceptionFormat
import org.jetbrains.kotlin.gradle.dsl.JvmTarget
import org.jetbrains.kotlin.gradle.dsl.KotlinJvmProjectExtension

/** Kotlin for Java 17, tested with JUnit and `kotlin.test`. */
class KotlinJvmConventions : Plugin<Project> {
    override fun apply(project: Project): Unit = with(project) {
        pluginManager.apply("org.jetbrains.kotlin.jvm")
        extensions.getByType(KotlinJvmProjectExtension::class.java).compilerOptions.jvmTarget.set(JvmTarget.JVM_17)
        tasks.withType(JavaCompile::class.java).configureEach { it.options.release.set(17) }

        dependencies.add("testImplementation", library("junit"))
        dependencies.add("testImplementation", library("kotlin-test"))
        dependencies.add("testRuntimeOnly", library("junit-launcher"))
        tasks.withType(Test::class.java).configureEach { test ->
            test.useJUnitPlatform()
            test.maxHeapSize = "2g"
            // Test JVMs end before the optimising compiler would pay off.
            test.jvmArgs("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC")
            test.testLogging.exceptionFormat = TestExceptionFormat.FULL
        }
    }
}
