package dev.zodable.probe

// The probe runs on the user's classpath, which may hold no JSON library and must not gain one.

internal typealias Fields = Map<String, Any?>

/** An object without the values that the formats leave out: null and false. */
internal fun fields(vararg entries: Pair<String, Any?>): Fields =
    entries.filter { (_, value) -> value != null && value != false }.toMap()

/** Writes ASCII only, so that a lone surrogate survives. */
internal fun writeJson(value: Any?): String = StringBuilder().apply { appendJson(value) }.toString()

private fun StringBuilder.appendJson(value: Any?) {
    when (value) {
        null, is Boolean, is Number -> append(value)

        is Map<*, *> -> appendAll('{', value.entries, '}') { (key, item) ->
            appendJson(key)
            append(':')
            appendJson(item)
        }

        is Iterable<*> -> appendAll('[', value, ']') { appendJson(it) }

        else -> {
            append('"')
            for (char in value.toString()) {
                val isPlain = char in ' '..'~' && char != '"' && char != '\\'
                if (isPlain) append(char) else append("\\u").append(char.code.toString(16).padStart(4, '0'))
            }
            append('"')
        }
    }
}

private fun <T> StringBuilder.appendAll(open: Char, items: Iterable<T>, close: Char, appendItem: (T) -> Unit) {
    append(open)
    items.forEachIndexed { index, item ->
        if (index > 0) append(',')
        appendItem(item)
    }
    append(close)
}

/** Reads a request, which the generator wrote. */
internal fun readJson(text: String): Map<*, *> = JsonReader(text).value() as Map<*, *>

private class JsonReader(private val text: String) {
    private var position = 0

    fun value(): Any? = when (peek()) {
        '{' -> items('}') { string().also { expect(':') } to value() }.toMap()
        '[' -> items(']') { value() }
        '"' -> string()
        else -> word()
    }

    private fun <T> items(close: Char, item: () -> T): List<T> {
        position++
        val items = ArrayList<T>()
        while (peek() != close) {
            if (items.isNotEmpty()) expect(',')
            items += item()
        }
        position++
        return items
    }

    private fun string(): String = buildString {
        expect('"')
        while (true) {
            when (val char = text[position++]) {
                '"' -> break
                '\\' -> append(escaped())
                else -> append(char)
            }
        }
    }

    private fun escaped(): Char = when (val char = text[position++]) {
        'u' -> text.substring(position, position + 4).toInt(16).toChar().also { position += 4 }
        else -> "\b\u000c\n\r\t".getOrElse("bfnrt".indexOf(char)) { char }
    }

    private fun word(): Any? {
        val start = position
        while (text[position] !in ",]} \t\r\n") position++
        return when (val word = text.substring(start, position)) {
            "null" -> null
            "true", "false" -> word.toBoolean()
            else -> word.toBigDecimal()
        }
    }

    private fun peek(): Char {
        while (text[position].isWhitespace()) position++
        return text[position]
    }

    private fun expect(char: Char) {
        require(peek() == char) { "The request is not JSON: $char is missing at offset $position." }
        position++
    }
}
