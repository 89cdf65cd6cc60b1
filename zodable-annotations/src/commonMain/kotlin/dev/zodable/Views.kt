package dev.zodable

/**
 * Exports a further shape of this class. Paths use Kotlin property names and go deep, with `*` for every element:
 * `addresses.*.zip`.
 *
 * @property name The view's exported name.
 * @property pick Keep only these.
 * @property omit Leave these out.
 * @property required These must be present and not null.
 * @property optional These may be absent.
 * @property partial Every key may be absent and no default is filled in, as a PATCH needs.
 */
@Target(AnnotationTarget.CLASS)
@Retention(AnnotationRetention.BINARY)
@Repeatable
public annotation class ZodView(
    val name: String,
    val pick: Array<String> = [],
    val omit: Array<String> = [],
    val required: Array<String> = [],
    val optional: Array<String> = [],
    val partial: Boolean = false,
)

/** Only the server writes this property: `UserResponse` has it and `UserRequest` does not. */
@Target(AnnotationTarget.PROPERTY)
@Retention(AnnotationRetention.BINARY)
@MustBeDocumented
public annotation class ZodReadOnly

/** Only clients write this property: `UserRequest` has it and `UserResponse` does not. */
@Target(AnnotationTarget.PROPERTY)
@Retention(AnnotationRetention.BINARY)
@MustBeDocumented
public annotation class ZodWriteOnly
