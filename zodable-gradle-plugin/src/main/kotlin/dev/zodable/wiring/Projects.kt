package dev.zodable.wiring

import org.gradle.api.Project
import org.gradle.api.Task
import org.gradle.api.artifacts.Configuration
import org.gradle.api.provider.Provider
import org.gradle.api.tasks.TaskProvider

internal inline fun <reified T : Task> Project.register(
    name: String,
    group: String,
    description: String,
    crossinline configure: T.() -> Unit,
): TaskProvider<T> = tasks.register(name, T::class.java) {
    it.group = group
    it.description = description
    it.configure()
}

/** Makes a task part of `build` or `check` while the condition holds. */
internal fun Project.attach(task: TaskProvider<*>, lifecycle: String, condition: Provider<Boolean>) {
    tasks.named(lifecycle) { it.dependsOn(condition.map { holds -> if (holds) listOf(task) else emptyList() }) }
}

internal fun Project.detached(modules: List<String>): Configuration =
    configurations.detachedConfiguration(*modules.map(dependencies::create).toTypedArray())
