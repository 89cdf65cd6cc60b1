package dev.zodable.ksp.validators

import com.squareup.kotlinpoet.CodeBlock
import dev.zodable.ksp.model.Declaration
import dev.zodable.ksp.model.TypeUse

/** The checks of a member's `@ZodRequiredIf`s. [owner] holds it and its [siblings], and [value] is its value. */
internal fun Scope.requiredIf(member: Member, siblings: List<Member>, owner: Variable, value: Variable): CodeBlock {
    if (!table.expand(member.type).run { nullable || platform }) return NO_CODE
    return member.annotations.filter { it.name == REQUIRED_IF }.distinct().map { annotation ->
        val name = annotation.text("property")
        val text = annotation.text("equals").orEmpty()
        val other = siblings.find { it.name == name }
        val holds = other?.let { equality(code("%N", owner.name), it, text, nullable = false) }
        val message = annotation.text("message").orEmpty().ifEmpty {
            "is required when ${other?.let(keys::of)} is $text"
        }
        if (holds == null) problems.unfit("ZodRequiredIf", Place(member), "no readable property $name can be \"$text\"")
        holds?.let { block(code("if (%L)", it), rule(code("%N != null", value.name), message)) } ?: NO_CODE
    }.joined()
}

private fun Scope.equality(
    holder: CodeBlock,
    member: Member,
    text: String,
    nullable: Boolean,
    depth: Int = 0,
): CodeBlock? {
    if (!member.isReadable || depth > MAX_WRAPPERS) return null
    val value = code("%L%L.%N", holder, if (nullable) "?" else "", member.name)
    val type = table.expand(member.type)
    val content = table.contentOf(type)
    if (content != null) return equality(value, content, text, nullable || type.nullable, depth + 1)
    return equality(value, type, text)
}

private fun Scope.equality(value: CodeBlock, type: TypeUse, text: String): CodeBlock? {
    val enum = table.classOf(type)?.takeIf { it.kind == Declaration.Kind.ENUM }
    val category = Category.of(type.name)
    return when {
        enum != null -> (enum.entries.find { it.name == text } ?: enum.entries.find { keys.of(it) == text })
            ?.let { code("%L == %T.%N", value, enum.className, it.name) }

        category == Category.INTEGER || category == Category.DECIMAL ->
            decimalOrNull(text)?.let { code("%M(%L, %S)", runtime("isExactly"), value, it.toPlainString()) }

        type.name == "kotlin.Boolean" -> text.toBooleanStrictOrNull()?.let { code("%L == %L", value, it) }

        type.name == "kotlin.String" -> code("%L == %L", value, quoted(text))

        // A Char, a UUID or a date travels as the text that it prints.
        category == null && table.classOf(type) == null -> code("\"\${%L}\" == %L", value, quoted(text))

        else -> null
    }
}
