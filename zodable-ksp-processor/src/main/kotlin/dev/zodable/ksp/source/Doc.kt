package dev.zodable.ksp.source

/**
 * A KDoc or Javadoc comment as Markdown.
 *
 * @property properties What its `@property` and `@param` tags say, by name.
 */
internal class Doc(val text: String?, val properties: Map<String, String>) {
    companion object {
        private val NONE = Doc(null, emptyMap())
        private val TAG = Regex("""\s*@([a-zA-Z]+)(?:\s+|(?=\[)|$)""")
        private val SUBJECT = Regex("""(?:\[([^]]+)]|`([^`]+)`|(\S+))\s*(?:[-:]\s+)?""")
        private val LABELS = listOf("author", "deprecated", "receiver", "return", "sample", "see", "since", "throws")
            .associateWith { it.replaceFirstChar(Char::uppercase) + ": " } + ("constructor" to "")

        /** Tags about anything but the [propertyNames] stay in the text. [comment] is KSP's `docString`. */
        fun parse(comment: String?, propertyNames: Set<String> = emptySet(), java: Boolean = false): Doc {
            if (comment.isNullOrBlank()) return NONE
            val paragraphs = ArrayList<String>()
            val properties = HashMap<String, String>()
            for ((tag, lines) in sections(comment)) {
                val text = toMarkdown(dedent(lines), java)
                val subject = if (tag == "property" || tag == "param") SUBJECT.matchAt(dedent(lines), 0) else null
                when {
                    subject != null -> {
                        val name = subject.groupValues.drop(1).first(String::isNotEmpty)
                        val about = toMarkdown(dedent(lines).substring(subject.value.length), java)
                        if (about.isEmpty()) continue
                        if (name in propertyNames) properties[name] = about else paragraphs += "`$name`: $about"
                    }

                    tag == null -> paragraphs += text

                    tag != "suppress" -> paragraphs += (LABELS[tag] ?: "@$tag ") + text
                }
            }
            return Doc(paragraphs.joinToString("\n\n", transform = String::trimEnd).trim().ifEmpty { null }, properties)
        }

        /** The lines before the first tag, then those of each tag. Nothing in fenced code is a tag. */
        private fun sections(comment: String): List<Pair<String?, List<String>>> {
            val sections = mutableListOf<Pair<String?, MutableList<String>>>(null to mutableListOf())
            var fenced = false
            for (line in comment.lines()) {
                if (line.isFence()) fenced = !fenced
                val tag = if (fenced) null else TAG.matchAt(line, 0)
                if (tag != null) sections += tag.groupValues[1] to mutableListOf()
                sections.last().second += line.drop(tag?.value?.length ?: 0).trimEnd()
            }
            return sections
        }

        /** The first line follows the comment's opening or a tag, so its indentation says nothing. */
        private fun dedent(lines: List<String>): String {
            val rest = lines.drop(1)
            val indent = rest.filter(String::isNotEmpty).minOfOrNull { it.length - it.trimStart().length } ?: 0
            return (lines.take(1) + rest.map { it.drop(indent) }).joinToString("\n").trim()
        }
    }
}
