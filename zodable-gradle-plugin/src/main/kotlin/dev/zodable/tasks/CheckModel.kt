package dev.zodable.tasks

import org.gradle.api.GradleException
import org.gradle.api.file.ConfigurableFileCollection
import org.gradle.api.provider.Property
import org.gradle.api.tasks.CacheableTask
import org.gradle.api.tasks.Input
import org.gradle.api.tasks.InputFiles
import org.gradle.api.tasks.PathSensitive
import org.gradle.api.tasks.PathSensitivity
import org.gradle.api.tasks.TaskAction

/** Fails on any change to the committed model that is not safe. */
@CacheableTask
internal abstract class CheckModel : ReportingTask() {
    /** One file. As a collection it may be missing, which gets a better message than Gradle's. */
    @get:InputFiles
    @get:PathSensitive(PathSensitivity.NONE)
    abstract val baseline: ConfigurableFileCollection

    @get:Input
    abstract val acceptCommand: Property<String>

    @TaskAction
    fun check() {
        val committed = baseline.singleFile
        if (!committed.exists()) {
            throw GradleException("There is no $committed to compare with. Run ${acceptCommand.get()} and commit it.")
        }
        judge("check", "changes.md", "baseline" to committed.path, "acceptCommand" to acceptCommand.get())
    }
}
