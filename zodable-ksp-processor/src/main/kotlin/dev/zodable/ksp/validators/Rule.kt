package dev.zodable.ksp.validators

import dev.zodable.ksp.model.Annotation
import dev.zodable.ksp.model.AnnotationClass
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive

private const val CONSTRAINTS = "dev.zodable.constraints."
internal const val REQUIRED_IF: String = "dev.zodable.ZodRequiredIf"

/** A use of an annotation from `dev.zodable.constraints`. */
internal data class Rule(private val annotation: Annotation) {
    val name: String = annotation.name.removePrefix(CONSTRAINTS)
    val forbidsNull: Boolean = name == "NotNull" || name == "NotBlank" || name == "NotEmpty"
    val flags: List<String> = (annotation.arguments["flags"] as? JsonArray).orEmpty().mapNotNull(::textOf)

    /** An argument, or its default. */
    operator fun get(parameter: String): String? = annotation.text(parameter) ?: DEFAULTS["$name.$parameter"]

    /** The user's message with `{min}` and the like filled in. Null if there is none, or it names anything else. */
    val message: String? by lazy {
        var complete = true
        val filled = annotation.text("message")?.replace(PLACEHOLDER) { match ->
            val (escaped, parameter) = match.destructured
            escaped.ifEmpty { this[parameter] ?: "".also { complete = false } }
        }
        filled?.takeIf { complete && it.isNotEmpty() }
    }

    private companion object {
        val PLACEHOLDER = Regex("""\\([\\{}$])|\{([^{}]*)}""")
        val DEFAULTS = mapOf(
            "Size.min" to "0",
            "Size.max" to Int.MAX_VALUE.toString(),
            "DecimalMin.inclusive" to "true",
            "DecimalMax.inclusive" to "true",
            "Email.regexp" to ".*",
        )
    }
}

/** Finds the rules among annotations, and takes composed ones apart. */
internal class RuleFinder(annotationClasses: List<AnnotationClass>) {
    private val parts = annotationClasses.associate { it.name to it.annotations }

    fun among(annotations: List<Annotation>, within: Set<String> = emptySet()): List<Rule> = annotations.flatMap {
        when {
            it.name.startsWith(CONSTRAINTS) -> listOf(Rule(it.copy(site = null)))
            it.name in within -> emptyList()
            else -> among(parts[it.name].orEmpty(), within + it.name)
        }
    }.distinct()
}

/** A string, a number, a Boolean or an enum entry's name. */
internal fun Annotation.text(parameter: String): String? = textOf(arguments[parameter])

internal fun List<Annotation>.valueOf(name: String): String? = find { it.name == name }?.text("value")

private fun textOf(value: JsonElement?): String? =
    (((value as? JsonObject)?.values?.singleOrNull() ?: value) as? JsonPrimitive)?.content
