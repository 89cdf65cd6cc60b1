package dev.zodable.ksp.validators

import dev.zodable.ksp.model.Annotation
import dev.zodable.ksp.model.Declaration
import dev.zodable.ksp.model.Property
import dev.zodable.ksp.model.Storage
import dev.zodable.ksp.model.TypeUse
import dev.zodable.ksp.model.Visibility

/**
 * A property of a class, with what it inherits from the properties that it overrides.
 *
 * @property type Its annotations hold those of the property too.
 * @property isStored It can be part of the JSON.
 */
internal class Member(val owner: Declaration, val property: Property, val type: TypeUse, val isStored: Boolean) {
    val name: String get() = property.name
    val annotations: List<Annotation> get() = type.annotations

    val isReadable: Boolean
        get() = owner.canSee(property.visibility) ||
            owner.properties.any {
                owner.java && it.name.equals("get$name", ignoreCase = true) &&
                    owner.canSee(it.visibility)
            }
}

/** Whether generated code can name something of this declaration that has the given visibility. */
internal fun Declaration.canSee(visibility: Visibility): Boolean =
    visibility == Visibility.PUBLIC || (visibility == Visibility.INTERNAL && !compiled)

internal val Declaration.isNameable: Boolean get() = canSee(visibility) && "inner" !in modifiers

internal val Declaration.localName: String get() = name.removePrefix("$packageName.")

/** The declarations, with typealiases and inheritance worked out. */
internal class TypeTable(val all: List<Declaration>) {
    private val byName = all.associateBy { it.name }
    private val members = HashMap<String, List<Member>>()

    operator fun get(name: String): Declaration? = byName[name]

    fun classOf(type: TypeUse): Declaration? = byName[type.name].takeIf { type.kind == TypeUse.Kind.DECLARED }

    /** Expands typealiases at the top of [type], and gathers their annotations. */
    fun expand(type: TypeUse): TypeUse {
        val seen = HashSet<String>()
        var current = type
        while (seen.add(current.name)) {
            val alias = classOf(current) ?: break
            current = (alias.aliased ?: break).substituted(alias.bind(current)).markedLike(current)
        }
        return current
    }

    /** The one property of a value class, typed for this use of it. Null for any other type. */
    fun contentOf(type: TypeUse): Member? {
        val wrapper = classOf(type)?.takeIf { "value" in it.modifiers } ?: return null
        val content = membersOf(wrapper).find { it.property.inConstructor } ?: return null
        return Member(wrapper, content.property, content.type.substituted(wrapper.bind(type)), isStored = true)
    }

    /** Inherited ones first. */
    fun membersOf(type: Declaration): List<Member> = members.getOrPut(type.name) {
        val declared = lineageOf(type).asReversed().flatMap { (owner, arguments) ->
            owner.properties.filter { it.storage != Storage.METHOD }
                .map { Triple(owner, it, it.type.substituted(arguments)) }
        }
        declared.groupBy { it.second.name }.values.map { overrides ->
            val (owner, property, written) = overrides.last()
            val annotations = overrides.asReversed().flatMap { it.second.annotations + it.third.annotations }
            val stored = property.storage == Storage.ABSTRACT || overrides.any { it.second.storage == Storage.FIELD }
            val transient = property.annotations.any { it.name in TRANSIENT }
            Member(owner, property, written.copy(annotations = annotations), stored && !transient)
        }
    }

    /** The class and its ancestors, each before its own supertypes, with the arguments that it gives them. */
    fun lineageOf(type: Declaration): List<Pair<Declaration, Map<String, TypeUse>>> {
        val seen = hashSetOf(type.name)
        val lineage = ArrayList<Pair<Declaration, Map<String, TypeUse>>>()

        fun visit(current: Declaration, arguments: Map<String, TypeUse>) {
            for (supertype in current.supertypes.map { expand(it.substituted(arguments)) }) {
                classOf(supertype)?.takeIf { seen.add(it.name) }?.let { visit(it, it.bind(supertype)) }
            }
            lineage += current to arguments
        }
        visit(type, emptyMap())
        return lineage.asReversed()
    }

    private fun Declaration.bind(use: TypeUse): Map<String, TypeUse> = parameters.map {
        it.name
    }.zip(use.arguments).toMap()

    private fun TypeUse.substituted(bindings: Map<String, TypeUse>): TypeUse = when {
        bindings.isEmpty() -> this
        kind == TypeUse.Kind.PARAMETER -> bindings[name]?.markedLike(this) ?: this
        else -> copy(arguments = arguments.map { it.substituted(bindings) })
    }

    private fun TypeUse.markedLike(use: TypeUse): TypeUse =
        copy(nullable = nullable || use.nullable, annotations = use.annotations + annotations)

    private companion object {
        val TRANSIENT = setOf("kotlinx.serialization.Transient", "com.fasterxml.jackson.annotation.JsonIgnore")
    }
}
