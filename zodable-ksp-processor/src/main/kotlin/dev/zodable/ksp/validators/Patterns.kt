package dev.zodable.ksp.validators

import com.squareup.kotlinpoet.ClassName
import com.squareup.kotlinpoet.CodeBlock
import com.squareup.kotlinpoet.KModifier
import com.squareup.kotlinpoet.PropertySpec
import java.util.regex.Pattern
import java.util.regex.PatternSyntaxException

/** The patterns of one generated file, each compiled once. */
internal class Patterns {
    private val properties = LinkedHashMap<Pair<String, String>, PropertySpec>()

    val all: Collection<PropertySpec> get() = properties.values

    fun of(rule: Rule): CodeBlock {
        val regexp = rule["regexp"].orEmpty()
        val flags = rule.flags.joinToString("") { LETTERS[it] ?: throw UnfitRule("only the JVM has the flag $it") }
        try {
            Pattern.compile("(?$flags)$regexp")
        } catch (invalid: PatternSyntaxException) {
            throw UnfitRule("its pattern is not valid: ${invalid.description}")
        }
        val property = properties.getOrPut(regexp to flags) {
            PropertySpec.builder("PATTERN_${properties.size + 1}", TEXT_PATTERN, KModifier.PRIVATE)
                .initializer("%T(%L%L)", TEXT_PATTERN, quoted(regexp), if (flags.isEmpty()) "" else ", \"$flags\"")
                .build()
        }
        return code("%N", property)
    }

    private companion object {
        val TEXT_PATTERN = ClassName(RUNTIME, "TextPattern")
        val LETTERS = mapOf(
            "UNIX_LINES" to "d",
            "CASE_INSENSITIVE" to "i",
            "COMMENTS" to "x",
            "MULTILINE" to "m",
            "DOTALL" to "s",
            "UNICODE_CASE" to "u",
        )
    }
}
