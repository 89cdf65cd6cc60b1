package dev.zodable.ksp.read

import com.google.devtools.ksp.processing.Resolver
import com.google.devtools.ksp.symbol.ClassKind
import com.google.devtools.ksp.symbol.KSClassDeclaration
import com.google.devtools.ksp.symbol.KSDeclaration
import com.google.devtools.ksp.symbol.KSType
import com.google.devtools.ksp.symbol.KSTypeAlias
import com.google.devtools.ksp.symbol.Modifier

/** The classes and typealiases in the module's sources, one to a name: the `actual` one where there is one. */
internal class SourceIndex(resolver: Resolver) {
    private val byName = HashMap<String, KSDeclaration>()
    private val expected = HashMap<String, KSDeclaration>()

    init {
        for (declaration in resolver.getAllFiles().flatMap { it.declarations }.withNestedTypes()) {
            val map = if (Modifier.EXPECT in declaration.modifiers) expected else byName
            // A class nested in an `expect` class has no modifier of its own.
            val nestedInExpect = declaration.parentDeclaration.let { it != null && expected[it.name] === it }
            (if (nestedInExpect) expected else map)[declaration.name] = declaration
        }
        for (name in expected.keys - byName.keys) byName[name] = expected.remove(name) ?: continue
    }

    val all: List<KSDeclaration> = byName.toSortedMap().values.toList()

    /** By the name of a direct subclass. Generic parents are left out, since only a subclass tells their arguments. */
    private val sealedParents: Map<String, KSClassDeclaration> by lazy {
        all.filterIsInstance<KSClassDeclaration>()
            .filter { Modifier.SEALED in it.modifiers && it.typeParameters.isEmpty() }
            .flatMap { parent -> parent.getSealedSubclasses().map { it.name to parent } }
            .toMap()
    }

    private val subtypes: Map<String, List<KSDeclaration>> by lazy {
        all.filterIsInstance<KSClassDeclaration>()
            .flatMap { subtype -> supertypesOf(subtype).map { it.declaration.withoutAliases().name to subtype } }
            .groupBy({ it.first }, { it.second })
    }

    operator fun get(name: String): KSDeclaration? = byName[name]

    /** The `expect` side of an `actual` declaration. */
    fun expectOf(declaration: KSDeclaration): KSDeclaration? = expected[declaration.name]

    fun subtypesOf(name: String): List<KSDeclaration> = subtypes[name].orEmpty()

    /** A sole sealed parent is not resolved, because that makes KSP work out the class's annotation arguments too. */
    fun supertypesOf(type: KSClassDeclaration): List<KSType> {
        val written = type.superTypes.toList()
        val parent = sealedParents[type.name]?.takeIf { written.size == 1 }
        return if (parent != null) listOf(parent.asStarProjectedType()) else written.map { it.resolve() }
    }
}

/** The classes and typealiases among these declarations and inside them, without annotation classes. */
internal fun Sequence<KSDeclaration>.withNestedTypes(): Sequence<KSDeclaration> = flatMap {
    when {
        it is KSTypeAlias -> sequenceOf(it)
        it !is KSClassDeclaration -> emptySequence()
        it.classKind == ClassKind.ENUM_ENTRY || it.classKind == ClassKind.ANNOTATION_CLASS -> emptySequence()
        else -> sequenceOf(it) + it.declarations.withNestedTypes()
    }
}
