package dev.zodable.wiring

import org.gradle.api.Project
import org.gradle.api.attributes.AttributeContainer
import org.gradle.api.attributes.Category
import org.gradle.api.attributes.Usage
import org.gradle.api.file.FileCollection
import org.gradle.api.file.RegularFile
import org.gradle.api.provider.Provider

/** Both the usage and the category, so that no request for a library can end at a model. */
private const val MODEL_VARIANT = "zodable-model"

/** Offers `module.json` as a variant: to projects in this build, and through whatever Maven repository gets the module. */
internal fun Project.offerModel(file: Provider<RegularFile>, module: KotlinModule) {
    val elements = configurations.consumable("zodableElements") { configuration ->
        configuration.description = "The wire model, for modules that use this one's types."
        markAsModel(configuration.attributes)
        configuration.outgoing.artifact(file) {
            it.classifier = "zodable"
            it.extension = "json"
        }
    }
    module.component?.addVariantsFromConfiguration(elements.get()) { it.mapToOptional() }
}

/** The models that the compile classpath offers. Most dependencies have none, hence the leniency. */
internal fun Project.modelsOfDependencies(module: KotlinModule): FileCollection {
    val classpath = configurations.getByName(module.compilation.compileDependencyConfigurationName)
    val view = classpath.incoming.artifactView {
        it.withVariantReselection()
        it.lenient(true)
        markAsModel(it.attributes)
    }
    // A dependency without attributes, such as a plain file, matches any request.
    return view.files.filter { it.extension == "json" }
}

private fun Project.markAsModel(attributes: AttributeContainer) {
    attributes.attribute(Usage.USAGE_ATTRIBUTE, objects.named(Usage::class.java, MODEL_VARIANT))
    attributes.attribute(Category.CATEGORY_ATTRIBUTE, objects.named(Category::class.java, MODEL_VARIANT))
}
