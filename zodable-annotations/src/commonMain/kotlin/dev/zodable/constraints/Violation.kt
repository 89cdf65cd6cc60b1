package dev.zodable.constraints

/**
 * A rule that a value breaks.
 *
 * @property path The way to the value in the JSON, as Zod's `path` and Pydantic's `loc` give it: a `String` for each
 *   key and an `Int` for each index.
 * @property message The rule's own `message`, or else a standard one.
 */
public data class Violation(val path: List<Any>, val message: String) {
    /** As in `addresses.0.zip: must not be blank`. */
    override fun toString(): String = if (path.isEmpty()) message else "${path.joinToString(".")}: $message"
}
