package dev.zodable.constraints

import kotlin.annotation.AnnotationTarget.CLASS
import kotlin.annotation.AnnotationTarget.FIELD
import kotlin.annotation.AnnotationTarget.PROPERTY
import kotlin.annotation.AnnotationTarget.PROPERTY_GETTER
import kotlin.annotation.AnnotationTarget.TYPE

/** The number is at least [value]. Null is valid. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@Repeatable
@MustBeDocumented
public annotation class Min(val value: Long, val message: String = "")

/** The number is at most [value]. Null is valid. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@Repeatable
@MustBeDocumented
public annotation class Max(val value: Long, val message: String = "")

/** The number is above the decimal [value], or equal to it if [inclusive]. Null is valid. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@Repeatable
@MustBeDocumented
public annotation class DecimalMin(val value: String, val inclusive: Boolean = true, val message: String = "")

/** The number is below the decimal [value], or equal to it if [inclusive]. Null is valid. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@Repeatable
@MustBeDocumented
public annotation class DecimalMax(val value: String, val inclusive: Boolean = true, val message: String = "")

/** The number is above zero. Null is valid. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@MustBeDocumented
public annotation class Positive(val message: String = "")

/** The number is zero or more. Null is valid. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@MustBeDocumented
public annotation class PositiveOrZero(val message: String = "")

/** The number is below zero. Null is valid. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@MustBeDocumented
public annotation class Negative(val message: String = "")

/** The number is zero or less. Null is valid. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@MustBeDocumented
public annotation class NegativeOrZero(val message: String = "")

/** The number is a whole multiple of the decimal [value], such as `"5"` or `"0.01"`. Null is valid. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@Repeatable
@MustBeDocumented
public annotation class MultipleOf(val value: String, val message: String = "")
