package dev.zodable.ksp.source

private const val NAME = """[\p{L}_][\p{L}\p{N}_.]*"""

// Code comes first among the alternatives, so that nothing inside it is taken for a link.
private const val CODE = """(?s:```.*?```|~~~.*?~~~)|(?m:^ {4}.*)|`[^`\n]*`"""
private val KDOC_LINK = Regex("""$CODE|(?<![\w\]\\])(?:\[([^\[\]\n]+)]\[$NAME]|\[(?![xX]] )($NAME)](?![(\[:]))""")
private val JAVADOC_INLINE = Regex("""\{@(?:code|link|linkplain|literal)\s+([^{}]*)}|</?code>""")
private val JAVADOC_PARAGRAPH = Regex("""\s*</?p>\s*""")

internal fun String.isFence(): Boolean = trimStart().run { startsWith("```") || startsWith("~~~") }

/** Links to declarations mean nothing outside Kotlin and Java, so they become code. */
internal fun toMarkdown(text: String, java: Boolean): String = when {
    java -> text.replace(JAVADOC_PARAGRAPH, "\n\n")
        .replace(JAVADOC_INLINE) { match -> match.groups[1]?.let { "`${it.value.removePrefix("#")}`" } ?: "`" }
        .trim()

    '[' in text -> text.replace(KDOC_LINK) { match ->
        match.groups[1]?.value ?: match.groups[2]?.let { "`${it.value}`" } ?: match.value
    }

    else -> text
}
