package dev.zodable.ksp.validators

import com.squareup.kotlinpoet.CodeBlock
import com.squareup.kotlinpoet.buildCodeBlock
import dev.zodable.ksp.model.Annotation
import dev.zodable.ksp.model.Declaration
import dev.zodable.ksp.model.Entry
import dev.zodable.ksp.model.TypeUse
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.json.JsonNamingStrategy

/** The keys of the JSON, of which paths are made. */
@OptIn(ExperimentalSerializationApi::class)
internal class WireKeys(private val table: TypeTable, namingStrategy: NamingStrategy) {
    private val strategy = when (namingStrategy) {
        NamingStrategy.NONE -> null
        NamingStrategy.SNAKE_CASE -> JsonNamingStrategy.SnakeCase
        NamingStrategy.KEBAB_CASE -> JsonNamingStrategy.KebabCase
    }

    /** kotlinx.serialization applies its strategy to a stated name too, and Jackson does not. */
    fun of(member: Member): String {
        val serialName = member.annotations.valueOf(SERIAL_NAME)
        return member.annotations.jacksonName()?.takeIf { serialName == null } ?: named(serialName ?: member.name)
    }

    private fun named(name: String): String =
        strategy?.serialNameForJson(String.serializer().descriptor, 0, name) ?: name

    fun of(entry: Entry): String = entry.annotations.run { valueOf(SERIAL_NAME) ?: jacksonName() } ?: entry.name

    /** The text of the map key [key]. Null for a structured one, with which a map travels as an array. */
    fun ofMapKey(key: CodeBlock, written: TypeUse, depth: Int = 0): CodeBlock? {
        val type = table.expand(written)
        val declaration = table.classOf(type)
        val content = table.contentOf(type)
        val nullable = type.nullable || type.platform
        return when {
            content != null && content.isReadable && depth < MAX_WRAPPERS -> {
                val inner = code("%L%L.%N", key, if (nullable) "?" else "", content.name)
                ofMapKey(inner, content.type.copy(nullable = nullable || content.type.nullable), depth + 1)
            }

            declaration?.kind == Declaration.Kind.ENUM -> enumKey(key, declaration, nullable)

            type.name == "kotlin.String" && !nullable -> key

            Category.of(type.name) in STRUCTURED || declaration?.isStructured() == true -> null

            else -> code("%L.toString()", key)
        }
    }

    private fun enumKey(key: CodeBlock, enum: Declaration, nullable: Boolean): CodeBlock {
        val name = code(if (nullable) "%L?.name.toString()" else "%L.name", key)
        val renamed = enum.entries.filter { of(it) != it.name }
        if (renamed.isEmpty()) return name
        return buildCodeBlock {
            add("when (%L) {\n⇥", name)
            renamed.forEach { add("%L -> %L\n", quoted(it.name), quoted(of(it))) }
            add("else -> %L\n⇤}", name)
        }
    }

    /** A class with a serializer of its own is taken to write a string. */
    private fun Declaration.isStructured(): Boolean = "value" !in modifiers &&
        annotations.any { it.name == "kotlinx.serialization.Serializable" && it.arguments.isEmpty() }

    private fun List<Annotation>.jacksonName(): String? =
        valueOf("com.fasterxml.jackson.annotation.JsonProperty")?.ifEmpty { null }

    private companion object {
        const val SERIAL_NAME = "kotlinx.serialization.SerialName"
        val STRUCTURED = setOf(Category.COLLECTION, Category.ARRAY, Category.MAP, Category.TUPLE)
    }
}

/** Ends the unwrapping of value classes that hold each other, which the compiler refuses later. */
internal const val MAX_WRAPPERS: Int = 32

internal enum class NamingStrategy { NONE, SNAKE_CASE, KEBAB_CASE }
