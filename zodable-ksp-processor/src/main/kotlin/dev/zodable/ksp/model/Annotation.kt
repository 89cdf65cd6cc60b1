package dev.zodable.ksp.model

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.JsonElement

/** @property site Null for the property or its field. */
@Serializable
internal data class Annotation(
    val name: String,
    val arguments: Map<String, JsonElement> = emptyMap(),
    val site: Site? = null,
) {
    @Serializable
    enum class Site {
        @SerialName("getter")
        GETTER,

        @SerialName("parameter")
        PARAMETER,

        @SerialName("setter")
        SETTER,
    }
}

@Serializable
internal data class AnnotationClass(
    val name: String,
    val annotations: List<Annotation> = emptyList(),
    val members: List<Member> = emptyList(),
) {
    @Serializable
    data class Member(
        val name: String,
        val default: JsonElement? = null,
        val annotations: List<Annotation> = emptyList(),
    )
}
