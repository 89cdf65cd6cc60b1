package dev.zodable.constraints

import kotlin.annotation.AnnotationTarget.CLASS
import kotlin.annotation.AnnotationTarget.FIELD
import kotlin.annotation.AnnotationTarget.PROPERTY
import kotlin.annotation.AnnotationTarget.PROPERTY_GETTER
import kotlin.annotation.AnnotationTarget.TYPE

/** The value is not null. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@MustBeDocumented
public annotation class NotNull(val message: String = "")

/** The string, collection, array or map is neither null nor empty. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@MustBeDocumented
public annotation class NotEmpty(val message: String = "")

/** The string (in UTF-16 units), collection, array or map has a size from [min] to [max]. Null is valid. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@Repeatable
@MustBeDocumented
public annotation class Size(val min: Int = 0, val max: Int = Int.MAX_VALUE, val message: String = "")

/** No two elements of the list or array are equal. Null is valid. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@MustBeDocumented
public annotation class Unique(val message: String = "")
