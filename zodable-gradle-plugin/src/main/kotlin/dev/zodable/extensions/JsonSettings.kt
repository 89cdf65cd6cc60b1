package dev.zodable.extensions

import dev.zodable.ClassDiscriminatorMode
import dev.zodable.NamingStrategy
import org.gradle.api.provider.Property

/** Named as in kotlinx.serialization. A setting that is not stated comes from [instance], or has that library's default. */
public interface JsonSettings {
    /** The qualified name of a property that holds the real `Json`: top-level, or in an object or a companion. */
    public val instance: Property<String>

    public val explicitNulls: Property<Boolean>
    public val encodeDefaults: Property<Boolean>
    public val coerceInputValues: Property<Boolean>
    public val ignoreUnknownKeys: Property<Boolean>
    public val classDiscriminator: Property<String>
    public val classDiscriminatorMode: Property<ClassDiscriminatorMode>

    /** Also Jackson's global strategy. */
    public val namingStrategy: Property<NamingStrategy>

    public val useArrayPolymorphism: Property<Boolean>
    public val allowStructuredMapKeys: Property<Boolean>
    public val decodeEnumsCaseInsensitive: Property<Boolean>
    public val useAlternativeNames: Property<Boolean>
}
