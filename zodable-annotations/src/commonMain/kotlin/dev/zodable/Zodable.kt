package dev.zodable

/**
 * Exports this class, object, enum, interface or typealias, and every type that it reaches.
 *
 * @property name The exported name, in place of the simple name.
 * @property direction The way that the type travels. The breaking-change check judges it in that direction alone.
 */
@Target(AnnotationTarget.CLASS, AnnotationTarget.TYPEALIAS)
@Retention(AnnotationRetention.BINARY)
@MustBeDocumented
public annotation class Zodable(val name: String = "", val direction: Direction = Direction.BOTH)

/** The way that a type travels between a client and the Kotlin server. */
public enum class Direction {
    /** Both sides read and write it. */
    BOTH,

    /** Clients write it and the server reads it. */
    REQUEST,

    /** The server writes it and clients read it. */
    RESPONSE,
}
