package dev.zodable.internal

import dev.zodable.constraints.Violation

/** Marks what only generated code may call. It can change in any release. */
@RequiresOptIn("Only code that Zodable generates may use this.")
@Retention(AnnotationRetention.BINARY)
public annotation class InternalZodableApi

/** What [checks] finds. */
@InternalZodableApi
public fun violations(checks: Validation.() -> Unit): List<Violation> = Validation().apply(checks).found

/** A walk through one value, which knows where in the JSON it is. */
@InternalZodableApi
public class Validation internal constructor() {
    internal val found: MutableList<Violation> = ArrayList()
    private val path = ArrayList<Any>()

    public fun rule(holds: Boolean, message: String) {
        if (!holds) found += Violation(path.toList(), message)
    }

    /** [step] is a key or an index. */
    public fun <T> at(step: Any, value: T, check: (T) -> Unit) {
        path.add(step)
        check(value)
        path.removeAt(path.lastIndex)
    }

    public fun <T> each(elements: Iterable<T>, check: (T) -> Unit) {
        elements.forEachIndexed { index, element -> at(index, element, check) }
    }

    /** For a value whose type is known only now: calls [check] on each part of a standard container. */
    public fun eachPart(container: Any?, check: (Any?) -> Unit) {
        when (container) {
            is Collection<*> -> each(container, check)

            is Array<*> -> each(container.asList(), check)

            is Map<*, *> -> container.forEach { (key, value) -> at(key.toString(), value, check) }

            is Pair<*, *> -> eachPart(mapOf("first" to container.first, "second" to container.second), check)

            is Triple<*, *, *> -> {
                eachPart(container.first to container.second, check)
                at("third", container.third, check)
            }
        }
    }
}

/** Whether no two elements are equal. As in JSON, the two zeros are, and so are arrays with equal elements. */
@InternalZodableApi
public fun areDistinct(elements: Iterable<*>): Boolean {
    val seen = HashSet<Any?>()
    return elements.all { seen.add(comparable(it)) }
}

private fun comparable(value: Any?): Any? = when (value) {
    is Double -> value + 0.0
    is Float -> value + 0f
    is Collection<*> -> value.map(::comparable)
    is Array<*> -> value.map(::comparable)
    else -> value
}
