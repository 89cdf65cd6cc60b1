package dev.zodable.ksp.validators

import com.squareup.kotlinpoet.CodeBlock
import dev.zodable.ksp.validators.Category.ARRAY
import dev.zodable.ksp.validators.Category.COLLECTION
import dev.zodable.ksp.validators.Category.DECIMAL
import dev.zodable.ksp.validators.Category.INTEGER
import dev.zodable.ksp.validators.Category.MAP
import dev.zodable.ksp.validators.Category.TEXT
import java.math.BigDecimal

/** What a rule asks of a value that is not null, and the message for when the rule has none. */
internal class Condition(val holds: CodeBlock, val message: String)

/** A rule that no code can check. The message ends the sentence "It is not checked, because". */
internal class UnfitRule(override val message: String) : Exception()

/** Spells out rules on the variable [value]. */
internal class Conditions(private val value: String, private val category: Category?, private val patterns: Patterns) {
    fun of(rule: Rule): Condition = when (rule.name) {
        "NotEmpty" -> onSized(code("%N.isNotEmpty()", value), "must not be empty")
        "Size" -> size(rule["min"]?.toInt() ?: 0, rule["max"]?.toInt() ?: Int.MAX_VALUE)
        "Min", "DecimalMin" -> bound(if (rule["inclusive"] == "false") Bound.ABOVE else Bound.AT_LEAST, rule["value"])
        "Max", "DecimalMax" -> bound(if (rule["inclusive"] == "false") Bound.BELOW else Bound.AT_MOST, rule["value"])
        "Positive" -> bound(Bound.ABOVE, "0")
        "PositiveOrZero" -> bound(Bound.AT_LEAST, "0")
        "Negative" -> bound(Bound.BELOW, "0")
        "NegativeOrZero" -> bound(Bound.AT_MOST, "0")
        "MultipleOf" -> multiple(number(rule["value"]))
        "NotBlank" -> Condition(matches { code("%M", runtime("NOT_BLANK")) }, "must not be blank")
        "Url" -> Condition(matches { code("%M", runtime("URL")) }, "must be a URL")
        "Email" -> email(rule)
        "Pattern" -> Condition(matches { patterns.of(rule) }, "must match ${rule["regexp"]}")
        "Unique" -> unique()
        else -> throw UnfitRule("this version of the processor does not know it")
    }

    private fun requires(what: String, vararg categories: Category) {
        if (category !in categories) throw UnfitRule("it is for $what")
    }

    private fun onSized(holds: CodeBlock, message: String): Condition {
        requires("strings, collections, arrays and maps", TEXT, COLLECTION, ARRAY, MAP)
        return Condition(holds, message)
    }

    private fun size(min: Int, max: Int): Condition {
        val size = code("%N.%L", value, if (category == TEXT) "length" else "size")
        return when {
            max == Int.MAX_VALUE -> onSized(code("%L >= %L", size, min), "must have a size of at least $min")
            min == 0 -> onSized(code("%L <= %L", size, max), "must have a size of at most $max")
            else -> onSized(code("%L in %L..%L", size, min, max), "must have a size from $min to $max")
        }
    }

    private fun number(text: String?): BigDecimal {
        requires("numbers", INTEGER, DECIMAL)
        return decimalOrNull(text) ?: throw UnfitRule("\"$text\" is not a decimal number")
    }

    private fun bound(bound: Bound, text: String?): Condition {
        val limit = number(text).toPlainString()
        val holds = asLong(limit)?.let { code("%N %L %L", value, bound.operator, it) }
            ?: code("%M(%N, %S)", runtime(bound.function), value, limit)
        return Condition(holds, "must be ${bound.words} $limit")
    }

    private fun multiple(step: BigDecimal): Condition {
        if (step.signum() <= 0) throw UnfitRule("its step is not above zero")
        val text = step.toPlainString()
        val holds = asLong(text)?.let { code("%N %% %LL == 0L", value, it) }
            ?: code("%M(%N, %S)", runtime("isMultiple"), value, text)
        return Condition(holds, "must be a multiple of $text")
    }

    /** Kotlin has no literal for the least Long. */
    private fun asLong(number: String): Long? = number.toLongOrNull()?.takeIf {
        category == INTEGER &&
            it != Long.MIN_VALUE
    }

    private fun matches(pattern: () -> CodeBlock): CodeBlock {
        requires("strings", TEXT)
        return code("%L.matches(%N)", pattern(), value)
    }

    private fun email(rule: Rule): Condition {
        val address = matches { code("%M", runtime("EMAIL")) }
        val holds = if (rule["regexp"] == ".*") address else code("%L && %L", address, matches { patterns.of(rule) })
        return Condition(holds, "must be an email address")
    }

    private fun unique(): Condition {
        requires("collections and arrays", COLLECTION, ARRAY)
        return Condition(
            code("%M(%L)", runtime("areDistinct"), elementsOf(value, category)),
            "must not repeat an element",
        )
    }

    private enum class Bound(val operator: String, val function: String, val words: String) {
        AT_LEAST(">=", "isAtLeast", "at least"),
        ABOVE(">", "isAbove", "above"),
        AT_MOST("<=", "isAtMost", "at most"),
        BELOW("<", "isBelow", "below"),
    }
}

internal fun elementsOf(value: String, category: Category?): CodeBlock =
    code(if (category == ARRAY) "%N.asList()" else "%N", value)

/** Null too for a number whose plain text would be huge. */
internal fun decimalOrNull(text: String?): BigDecimal? =
    text?.toBigDecimalOrNull()?.stripTrailingZeros()?.takeIf { it.scale() in -2000..2000 }
