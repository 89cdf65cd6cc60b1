package dev.zodable.ksp.validators

import com.squareup.kotlinpoet.ClassName
import com.squareup.kotlinpoet.CodeBlock
import com.squareup.kotlinpoet.MemberName
import com.squareup.kotlinpoet.ParameterizedTypeName.Companion.parameterizedBy
import com.squareup.kotlinpoet.STAR
import com.squareup.kotlinpoet.TypeName
import com.squareup.kotlinpoet.buildCodeBlock
import com.squareup.kotlinpoet.joinToCode
import dev.zodable.ksp.model.Declaration

internal const val RUNTIME: String = "dev.zodable.internal"
internal val VALIDATION: ClassName = ClassName(RUNTIME, "Validation")
internal val NO_CODE: CodeBlock = CodeBlock.of("")

internal fun runtime(name: String): MemberName = MemberName(RUNTIME, name)

internal fun code(format: String, vararg arguments: Any?): CodeBlock = CodeBlock.of(format, *arguments)

internal fun line(format: String, vararg arguments: Any?): CodeBlock = code("$format\n", *arguments)

internal fun List<CodeBlock>.joined(): CodeBlock = filter { it.isNotEmpty() }.joinToCode("")

/** `head { parameter -> body }`, or nothing for an empty body. */
internal fun block(head: CodeBlock, body: CodeBlock, parameter: String? = null): CodeBlock = buildCodeBlock {
    if (body.isEmpty()) return@buildCodeBlock
    add("%L {", head)
    if (parameter != null) add(" %N ->", parameter)
    add("\n⇥%L⇤}\n", body)
}

internal fun rule(holds: CodeBlock, message: String): CodeBlock = line("rule(%L, %L)", holds, quoted(message))

/** KotlinPoet's own `%S` would turn line breaks into a raw string, and reads some characters as its own marks. */
internal fun quoted(text: String): CodeBlock = code(
    "%L",
    text.asIterable().joinToString("", "\"", "\"") {
        when {
            it in "\"\\$" -> "\\$it"
            it in ' '..'~' || it.isLetterOrDigit() -> it.toString()
            else -> "\\u" + it.code.toString(16).padStart(4, '0')
        }
    },
)

internal val Declaration.className: ClassName get() = ClassName(packageName, localName.split('.'))

/** With a star for each parameter, so that no bound needs repeating. */
internal fun ClassName.starred(parameters: Int): TypeName =
    if (parameters == 0) this else parameterizedBy(List(parameters) { STAR })

internal val Declaration.starredName: TypeName get() = className.starred(parameters.size)

/** Letters and digits alone, for use in a generated name. */
internal fun String.plain(): String = filter(Char::isLetterOrDigit)
