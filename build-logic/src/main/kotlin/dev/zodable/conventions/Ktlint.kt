package dev.zodable.conventions

import org.gradle.api.Project
import org.gradle.api.tasks.JavaExec
import org.gradle.api.tasks.TaskProvider

private val PATTERNS = listOf("**/*.kt", "**/*.kts", "!**/build/**", "!**/node_modules/**", "!**/expected/**")

/** Registers `ktlintCheck`, which it returns, and `ktlintFormat`. */
internal fun Project.registerKtlint(): TaskProvider<JavaExec> {
    val jar = configurations.detachedConfiguration(dependencies.create("${library("ktlint")}:all@jar"))

    fun register(name: String, about: String, vararg options: String) = tasks.register(name, JavaExec::class.java) {
        it.group = "verification"
        it.description = about
        it.classpath = jar
        it.mainClass.set("com.pinterest.ktlint.Main")
        it.jvmArgs("-XX:TieredStopAtLevel=1", "--add-opens=java.base/java.lang=ALL-UNNAMED")
        it.args(listOf("--relative", *options) + PATTERNS)
    }

    register("ktlintFormat", "Formats all Kotlin code.", "--format")
    return register("ktlintCheck", "Lints all Kotlin code.")
}
