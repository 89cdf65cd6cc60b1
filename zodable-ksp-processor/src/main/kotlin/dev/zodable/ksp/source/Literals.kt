package dev.zodable.ksp.source

import dev.zodable.ksp.model.Default
import dev.zodable.ksp.source.Token.Kind

/** Recognises literals. [shadowed] holds the names to which the file gives a meaning of its own. */
internal class Literals(private val shadowed: Set<String>) {
    /** The literal at [start], if it is the whole expression: [ends] judges the token after it, null for none. */
    fun at(tokens: List<Token>, start: Int, ends: (Token?) -> Boolean): Default {
        val (value, end) = read(tokens, start) ?: return Default.UNKNOWN
        return if (ends(tokens.getOrNull(end))) value else Default.UNKNOWN
    }

    private fun read(tokens: List<Token>, start: Int): Pair<Default, Int>? {
        val first = tokens.getOrNull(start) ?: return null
        val second = tokens.getOrNull(start + 1)
        return when {
            first.kind == Kind.STRING -> Default.string(first.text) to start + 1

            first.kind == Kind.NUMBER -> number(first.text, negative = false) to start + 1

            second?.kind == Kind.NUMBER && (first.isSymbol("-") || first.isSymbol("+")) ->
                number(second.text, negative = first.text == "-") to start + 2

            first.isGroup("(") -> at(first.inside, 0) { it == null } to start + 1

            first.isWord("null") -> Default.NULL to start + 1

            first.isWord("true") || first.isWord("false") -> Default.boolean(first.text == "true") to start + 1

            first.isName && !first.isWord("this") -> nameOrCall(tokens, start)

            else -> null
        }
    }

    private fun nameOrCall(tokens: List<Token>, start: Int): Pair<Default, Int>? {
        val nameEnd = tokens.afterDottedName(start)
        val name = tokens.text(start, nameEnd)
        val callAt = tokens.afterAngleBrackets(nameEnd)
        if (!tokens.getOrNull(callAt).isGroup("(")) return Default.name(name) to nameEnd

        val function = name.substringAfterLast('.')
        val standard = if (function == name) name !in shadowed else name.substringBeforeLast('.') in PACKAGES
        val arguments = tokens[callAt].inside
        val empty = when (function) {
            in EMPTY_WITHOUT_ARGUMENTS -> arguments.isEmpty()
            in SIZED_ARRAYS -> arguments.singleOrNull()?.takeIf { it.kind == Kind.NUMBER }?.text == "0"
            else -> false
        }
        return if (standard && empty) Default.EMPTY to callAt + 1 else null
    }

    private fun number(written: String, negative: Boolean): Default {
        val digits = written.replace("_", "").lowercase()
        val radix = RADIXES[digits.take(2)]
        val integer = digits.removeSuffix("l").removeSuffix("u").drop(if (radix == null) 0 else 2)
            .toBigIntegerOrNull(radix ?: 10)
        if (integer != null) return Default.number((if (negative) -integer else integer).toString())
        return decimal(digits)?.let { Default.number(if (negative) "-$it" else it) } ?: Default.UNKNOWN
    }

    /** As written, unless the Float or Double cannot hold that many digits: then as Kotlin prints it. */
    private fun decimal(digits: String): String? {
        val (whole, rest) = DECIMAL.matchEntire(digits)?.destructured ?: return null
        val json = whole.trimStart('0').ifEmpty { "0" } + rest
        val printed = if (digits.endsWith('f')) json.toFloat().toString() else json.toDouble().toString()
        val held = printed.toBigDecimalOrNull() ?: return null
        return if (json.toBigDecimalOrNull()?.compareTo(held) == 0) json else printed
    }

    private companion object {
        val RADIXES = mapOf("0x" to 16, "0b" to 2)
        val DECIMAL = Regex("""(\d*)((?:\.\d+)?(?:e[+-]?\d+)?)f?""")
        val PACKAGES = setOf("kotlin", "kotlin.collections", "java.util")
        val PRIMITIVES = "Boolean Byte Char Double Float Int Long Short UByte UInt ULong UShort".split(' ')
        val SIZED_ARRAYS = PRIMITIVES.map { "${it}Array" }.toSet()
        val EMPTY_WITHOUT_ARGUMENTS = PRIMITIVES.map { "${it.lowercase()}ArrayOf" }.toSet() + listOf(
            "emptyArray arrayOf",
            "emptyList listOf mutableListOf arrayListOf ArrayList",
            "emptySet setOf mutableSetOf hashSetOf linkedSetOf sortedSetOf HashSet LinkedHashSet",
            "emptyMap mapOf mutableMapOf hashMapOf linkedMapOf sortedMapOf HashMap LinkedHashMap",
        ).flatMap { it.split(' ') }
    }
}
