package dev.zodable.extensions

import org.gradle.api.provider.Property

/** What `package.json` and `pyproject.toml` say about the packages. */
public interface MetadataSettings {
    public val description: Property<String>

    /** An SPDX expression, such as `MIT`. */
    public val license: Property<String>

    /** The URL of the source repository. */
    public val repository: Property<String>

    /** The name on PyPI, if it is not to follow from `packageName`. */
    public val pythonName: Property<String>
}
