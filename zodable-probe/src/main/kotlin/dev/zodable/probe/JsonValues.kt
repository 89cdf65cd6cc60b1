package dev.zodable.probe

import java.lang.reflect.AnnotatedElement

/** What Jackson writes for each entry of an enum with `@JsonValue`. Null for any other class. */
internal fun jsonValuesOf(type: Class<*>): List<Fields>? {
    val read = type.takeIf { it.isEnum }?.let(::jsonValueReader) ?: return null
    return type.enumConstants.map { entry ->
        val value = when (val held = read(entry)) {
            null, is String, is Char, is Number, is Boolean -> held
            else -> throw ProbeFailure("its @JsonValue is neither a string, a number nor a Boolean")
        }
        fields("name" to (entry as Enum<*>).name, "json" to writeJson(value))
    }
}

private fun jsonValueReader(type: Class<*>): ((Any) -> Any?)? {
    type.declaredFields.find { it.isJsonValue }?.let { return it.apply { isAccessible = true }::get }
    val method = type.declaredMethods.find { it.isJsonValue && it.parameterCount == 0 }
        ?: return type.interfaces.firstNotNullOfOrNull(::jsonValueReader)
    method.isAccessible = true
    return { entry -> method.invoke(entry) }
}

/** By name, as the probe does not depend on Jackson. */
private val AnnotatedElement.isJsonValue: Boolean
    get() = annotations.any { it.annotationClass.java.name == "com.fasterxml.jackson.annotation.JsonValue" }
