package dev.zodable.extensions

import org.gradle.api.provider.ListProperty
import org.gradle.api.provider.Property

/** A rule for all properties with a matching name. An annotation on the property wins over it. */
public abstract class RuleSettings {
    /** Patterns over qualified class names. The rule holds for all classes if there are none. */
    public abstract val types: ListProperty<String>

    /** `email`, `url` or `uuid`. */
    public abstract val format: Property<String>

    /** A Java regular expression that the whole value must match. */
    public abstract val pattern: Property<String>

    public abstract val notBlank: Property<Boolean>
    public abstract val minSize: Property<Int>
    public abstract val maxSize: Property<Int>
    public abstract val min: Property<Number>
    public abstract val max: Property<Number>

    /** Replaces the message for a value that breaks the rule. */
    public abstract val message: Property<String>

    /** Limits the rule to the matching classes. */
    public fun types(vararg patterns: String): Unit = types.addAll(*patterns)
}
