package dev.zodable.ksp.model

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.JsonPrimitive

@Serializable
internal data class Property(
    val name: String,
    val type: TypeUse,
    val storage: Storage,
    val inConstructor: Boolean = false,
    val visibility: Visibility = Visibility.PUBLIC,
    val mutable: Boolean = false,
    val lateinit: Boolean = false,
    val default: Default? = null,
    val doc: String? = null,
    val annotations: List<Annotation> = emptyList(),
    val location: Location? = null,
)

@Serializable
internal enum class Storage {
    @SerialName("field")
    FIELD,

    @SerialName("getter")
    GETTER,

    @SerialName("delegate")
    DELEGATE,

    @SerialName("abstract")
    ABSTRACT,

    @SerialName("method")
    METHOD,
}

/** A default as the source text shows it. */
@Serializable
internal data class Default(val kind: String, val value: JsonPrimitive? = null) {
    companion object {
        val UNKNOWN: Default = Default("unknown")
        val NULL: Default = Default("null")
        val EMPTY: Default = Default("empty")

        fun boolean(value: Boolean): Default = Default("boolean", JsonPrimitive(value))

        fun number(json: String): Default = Default("number", JsonPrimitive(json))

        fun string(value: String): Default = Default("string", JsonPrimitive(value))

        fun name(dotted: String): Default = Default("name", JsonPrimitive(dotted))
    }
}
