package dev.zodable.extensions

import org.gradle.api.provider.Property

/** Where the publish tasks upload. Credentials come from Gradle properties or the environment, never from here. */
public interface PublishingSettings {
    /** The registry's URL. There is no default, so nothing becomes public by accident. */
    public val npmRegistry: Property<String>

    /** The dist-tag. By default a pre-release gets `next`, and npm chooses for any other version. */
    public val npmTag: Property<String>

    /** `public` or `restricted`, for a scoped package. */
    public val npmAccess: Property<String>

    /** The repository's upload URL. There is no default. */
    public val pypiRepository: Property<String>
}
