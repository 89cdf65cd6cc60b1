package dev.zodable.ksp.read

/** A pattern for qualified names: `*` stands for any text within a name, and `**` for any text at all. */
internal class NamePattern(val text: String) {
    private val regex = Regex(
        text.split(Regex("""\*{2,}""")).joinToString(".*") { part ->
            part.split('*').joinToString("[^.]*", transform = Regex::escape)
        },
    )

    val isExact: Boolean = '*' !in text

    /** The package or class that holds every match. */
    val container: String = text.substringBefore('*').substringBeforeLast('.', missingDelimiterValue = "")

    fun matches(name: String): Boolean = regex.matches(name)
}
