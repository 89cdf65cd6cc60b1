package dev.zodable.tasks

import dev.zodable.engine.JobResult
import org.gradle.api.file.RegularFileProperty
import org.gradle.api.tasks.InputFile
import org.gradle.api.tasks.Internal
import org.gradle.api.tasks.PathSensitive
import org.gradle.api.tasks.PathSensitivity
import org.gradle.work.DisableCachingByDefault

/** Works from the wire model, which holds no line numbers: an edit that changes no shape or doc leaves it up to date. */
@DisableCachingByDefault(because = "Each subclass decides.")
internal abstract class ModelTask : GeneratorTask() {
    @get:InputFile
    @get:PathSensitive(PathSensitivity.NONE)
    abstract val model: RegularFileProperty

    @get:Internal
    protected val modelArgument: Pair<String, String> get() = "model" to model.get().asFile.path

    protected fun emit(target: String): JobResult = generate("emit", "target" to target, modelArgument)
}
