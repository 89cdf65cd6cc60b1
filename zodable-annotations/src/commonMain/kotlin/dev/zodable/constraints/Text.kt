package dev.zodable.constraints

import kotlin.annotation.AnnotationTarget.CLASS
import kotlin.annotation.AnnotationTarget.FIELD
import kotlin.annotation.AnnotationTarget.PROPERTY
import kotlin.annotation.AnnotationTarget.PROPERTY_GETTER
import kotlin.annotation.AnnotationTarget.TYPE

/** The string is not null and holds more than white space. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@MustBeDocumented
public annotation class NotBlank(val message: String = "")

/** The whole string matches [regexp], which is in Java's syntax. Null is valid. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@Repeatable
@MustBeDocumented
public annotation class Pattern(val regexp: String, val flags: Array<Flag> = [], val message: String = "") {
    /** The flags of `java.util.regex.Pattern`. */
    public enum class Flag { UNIX_LINES, CASE_INSENSITIVE, COMMENTS, MULTILINE, DOTALL, UNICODE_CASE, CANON_EQ }
}

/** The string is an email address that also matches [regexp]. Null and the empty string are valid. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@MustBeDocumented
public annotation class Email(val regexp: String = ".*", val flags: Array<Pattern.Flag> = [], val message: String = "")

/** The string is an `http` or `https` URL. Null is valid. */
@Target(PROPERTY, FIELD, PROPERTY_GETTER, TYPE, CLASS)
@Retention(AnnotationRetention.BINARY)
@MustBeDocumented
public annotation class Url(val message: String = "")
