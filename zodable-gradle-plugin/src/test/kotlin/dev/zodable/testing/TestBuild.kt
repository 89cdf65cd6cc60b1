package dev.zodable.testing

import dev.zodable.support.runProcess
import java.io.File
import java.time.Duration
import kotlin.test.assertContains
import kotlin.test.assertEquals

private fun version(name: String) = System.getProperty("version.$name")

// These builds end before the optimising compiler would pay off.
private const val JVM_OPTIONS = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms512m -Xmx2g"

/** A copy of one of `src/test/builds`. Copies with the same parent share a build cache and a Maven repository. */
class TestBuild(name: String, val root: File) {
    init {
        checkout.resolve("zodable-gradle-plugin/src/test/builds/$name").copyRecursively(root)
        val repositories = """
            repositories {
                exclusiveContent {
                    forRepository { maven { url = '${checkout.resolve("build/repository").toURI()}' } }
                    filter { includeGroup 'dev.zodable' }
                }
                maven { url = new File(settingsDir, '../maven').toURI(); content { includeGroup 'com.acme' } }
                mavenCentral { content { excludeGroup 'com.acme' } }
            }
        """
        val header = """
            pluginManagement {
                $repositories
                plugins {
                    id 'org.jetbrains.kotlin.jvm' version '${version("kotlin")}'
                    id 'org.jetbrains.kotlin.multiplatform' version '${version("kotlin")}'
                    id 'org.jetbrains.kotlin.plugin.serialization' version '${version("kotlin")}'
                    id 'com.google.devtools.ksp' version '${version("ksp")}'
                    id 'dev.zodable' version '${version("zodable")}'
                }
            }
            dependencyResolutionManagement { $repositories }
            buildCache { local { directory = new File(settingsDir, '../build-cache') } }
        """
        file("settings.gradle").run { writeText(header + readText()) }
        file("gradle.properties").writeText(
            """
            group=com.acme
            version=1.0.0
            serialization=${version("serialization")}
            org.gradle.caching=true
            org.gradle.configuration-cache=true
            org.gradle.jvmargs=$JVM_OPTIONS
            org.gradle.daemon.idletimeout=60000
            kotlin.compiler.execution.strategy=in-process
            kotlin.suppressGradlePluginWarnings=DeprecatedGradleVersionWarning,JsEnvironmentNotChosenExplicitly,WasmJsEnvironmentNotChosenExplicitly
            """.trimIndent(),
        )
    }

    fun file(path: String) = root.resolve(path)

    fun edit(path: String, old: String, new: String) = file(path).run {
        assertContains(readText(), old)
        writeText(readText().replace(old, new))
    }

    fun succeed(vararg arguments: String, environment: Map<String, String> = emptyMap()) =
        run(0, arguments, environment)

    fun fail(vararg arguments: String, environment: Map<String, String> = emptyMap()) =
        run(1, arrayOf("--continue", *arguments), environment)

    private fun run(status: Int, arguments: Array<out String>, environment: Map<String, String>): BuildLog {
        val command = listOf(System.getProperty("launcher"), "--console=plain", "--warning-mode=all", *arguments)
        // Gradle from Maven Central has no daemon to give them to.
        val options = "$JVM_OPTIONS ${System.getenv("GRADLE_OPTS").orEmpty()}"
        val variables = environment + mapOf("GRADLE_OPTS" to options, "JAVA_HOME" to System.getProperty("java.home"))
        val finished = runProcess(command, root, variables, Duration.ofMinutes(15))
        println(finished.output)
        assertEquals(status, finished.status, finished.output)
        return BuildLog(finished.output)
    }
}

class BuildLog(val text: String) {
    /** By task path. A task that ran has the outcome `RAN`. */
    val outcomes = Regex("""^> Task (\S+) ?(.*)$""", RegexOption.MULTILINE).findAll(text)
        .associate { it.groupValues[1] to it.groupValues[2].ifEmpty { "RAN" } }

    fun assertOutcome(outcome: String?, vararg tasks: String) =
        assertEquals(tasks.associateWith { outcome }, tasks.associateWith(outcomes::get))
}
