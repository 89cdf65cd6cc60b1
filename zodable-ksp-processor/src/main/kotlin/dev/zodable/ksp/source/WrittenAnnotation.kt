package dev.zodable.ksp.source

/** An annotation as the source shows it. [name] is the last part of what was written. */
internal class WrittenAnnotation(val name: String, private val arguments: List<Token>) {
    val isBare: Boolean get() = arguments.isEmpty()

    /** Its only argument, if that is a plain string. */
    val string: String? get() = arguments.singleOrNull()?.takeIf { it.kind == Token.Kind.STRING }?.text
}

private val NAMING_KEYWORDS = setOf("class", "interface", "object", "val", "var")
private val MODIFIERS =
    "public internal protected private abstract open final sealed data value enum override lateinit".split(' ').toSet()

/**
 * The annotations of the classes, properties and enum entries among [tokens], by the declared name. A name that may
 * stand for two things has none.
 */
internal fun writtenAnnotations(tokens: List<Token>): Map<String, List<WrittenAnnotation>> = buildMap {
    var pending = emptyList<WrittenAnnotation>()
    var index = 0
    while (index < tokens.size) {
        val token = tokens[index++]
        if (token.isSymbol("@")) {
            if (tokens.getOrNull(index + 1).isSymbol(":")) index += 2
            index = tokens.afterDottedName(index)
            val name = tokens.getOrNull(index - 1)?.text.orEmpty()
            val arguments = tokens.getOrNull(index)?.takeIf { it.isGroup("(") }?.also { index++ }
            pending = pending + WrittenAnnotation(name, arguments?.inside.orEmpty())
        } else if (!token.isWordIn(MODIFIERS)) {
            val declared = if (token.isWordIn(NAMING_KEYWORDS)) tokens.getOrNull(index) else token
            if (pending.isNotEmpty() && declared?.isName == true) {
                put(declared.text, if (declared.text in this) emptyList() else pending)
            }
            pending = emptyList()
        }
    }
}
