package dev.zodable

/** What the packages accept for a nullable property without a default. */
public enum class Optionals {
    /** An absent key or `null`. */
    NULLISH,

    /** Only `null`. */
    NULLABLE,

    /** An absent key; Pydantic also takes `null`. */
    OPTIONAL,

    /** What Kotlin does: `null`, and an absent key only if `explicitNulls` is off. */
    EXACT,
}

/** What the packages do with a key that the class does not have. */
public enum class UnknownKeys { STRIP, REJECT, KEEP }

/** What the packages do with an enum value or a sealed member that they do not know. */
public enum class UnknownVariants { REJECT, KEEP }

/** The TypeScript type of a `Long`. */
public enum class Longs {
    /** Values beyond 2^53 are refused. */
    NUMBER,

    /** Lossless, with `parseJson` and `stringifyJson` from the subpath `./json`. */
    BIGINT,
}

/** The TypeScript type of instants, local dates and date-times. */
public enum class Dates { STRING, DATE }

/** How Python attributes are named: in snake case, or as their JSON keys. */
public enum class PythonNames { SNAKE_CASE, WIRE }

/** The library whose rules decide the JSON. */
public enum class Serializer { KOTLINX, JACKSON }

/** Mirrors kotlinx.serialization's enum of the same name. */
public enum class ClassDiscriminatorMode { POLYMORPHIC, ALL_JSON_OBJECTS, NONE }

/** How property names become JSON keys. */
public enum class NamingStrategy { NONE, SNAKE_CASE, KEBAB_CASE }
