package dev.zodable.ksp.validators

/**
 * A variable of generated code.
 *
 * @property isErased Its static type is `Any?`, because it came through a type parameter.
 */
internal data class Variable(val name: String, val isErased: Boolean, private val taken: Set<String> = setOf(name)) {
    /** One for a nested block, which shadows none around it. */
    fun inner(hint: String, isErased: Boolean = this.isErased): Variable {
        val stem = hint.takeIf(PLAIN_NAME::matches)?.takeUnless { it.startsWith("check") } ?: "value"
        val free = generateSequence(1, Int::inc).map { if (it == 1) stem else "$stem$it" }.first { it !in taken }
        return Variable(free, isErased, taken + free)
    }

    private companion object {
        val PLAIN_NAME = Regex("[a-z][A-Za-z0-9]*")
    }
}
