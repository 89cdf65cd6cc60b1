package dev.zodable

/**
 * This property must be present and not null while another one has a given value.
 *
 * @property property The Kotlin name of the other property.
 * @property equals Its value: an enum entry's name, a string, a number, `true` or `false`.
 * @property message Replaces the standard message.
 */
@Target(AnnotationTarget.PROPERTY)
@Retention(AnnotationRetention.BINARY)
@Repeatable
@MustBeDocumented
public annotation class ZodRequiredIf(val property: String, val equals: String, val message: String = "")
