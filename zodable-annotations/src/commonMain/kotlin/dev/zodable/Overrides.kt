package dev.zodable

/**
 * Leaves this property out. Its key is still accepted, and dropped.
 *
 * @property filter `*` for every target; `ts`, `typescript` or `zod`; `py`, `python` or `pydantic`.
 */
@Target(AnnotationTarget.PROPERTY)
@Retention(AnnotationRetention.BINARY)
@Repeatable
public annotation class ZodIgnore(val filter: String = "*")

/**
 * Gives this property a schema of your own.
 *
 * @property value A Zod expression or a Python type. A bare `IdSchema` may name a [ZodImport].
 * @property filter `*` for every target; `ts`, `typescript` or `zod`; `py`, `python` or `pydantic`.
 */
@Target(AnnotationTarget.PROPERTY)
@Retention(AnnotationRetention.BINARY)
@Repeatable
public annotation class ZodType(val value: String, val filter: String = "*")

/**
 * Takes a type that this class uses from another package, and adds the dependency on it.
 *
 * @property name The type's name.
 * @property source The npm or pip package.
 * @property filter `*` for every target; `ts`, `typescript` or `zod`; `py`, `python` or `pydantic`.
 * @property isInvariable Import exactly [name], not [name] followed by `Schema`.
 */
@Target(AnnotationTarget.CLASS)
@Retention(AnnotationRetention.BINARY)
@Repeatable
public annotation class ZodImport(
    val name: String,
    val source: String,
    val filter: String = "*",
    val isInvariable: Boolean = false,
)

/**
 * Replaces this type's whole definition.
 *
 * @property content TypeScript or Python source.
 * @property filter `*` for every target; `ts`, `typescript` or `zod`; `py`, `python` or `pydantic`.
 */
@Target(AnnotationTarget.CLASS)
@Retention(AnnotationRetention.BINARY)
@Repeatable
public annotation class ZodOverrideSchema(val content: String, val filter: String = "*")
