package dev.zodable.ksp.model

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** A type as it was written: a typealias is named, not expanded. */
@Serializable
internal data class TypeUse(
    val name: String,
    val kind: Kind = Kind.DECLARED,
    val arguments: List<TypeUse> = emptyList(),
    val nullable: Boolean = false,
    val platform: Boolean = false,
    val annotations: List<Annotation> = emptyList(),
) {
    @Serializable
    enum class Kind {
        DECLARED,

        @SerialName("parameter")
        PARAMETER,

        @SerialName("star")
        STAR,

        @SerialName("unresolved")
        UNRESOLVED,
    }

    companion object {
        val STAR: TypeUse = TypeUse("*", Kind.STAR)
    }
}
