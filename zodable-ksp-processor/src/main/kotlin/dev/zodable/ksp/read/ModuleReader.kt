package dev.zodable.ksp.read

import com.google.devtools.ksp.processing.Resolver
import com.google.devtools.ksp.symbol.KSAnnotation
import com.google.devtools.ksp.symbol.KSClassDeclaration
import com.google.devtools.ksp.symbol.KSDeclaration
import dev.zodable.ksp.Options
import dev.zodable.ksp.model.Declaration
import dev.zodable.ksp.model.Declarations
import dev.zodable.ksp.model.Serializer

/** Plain data, which outlives the round that read it. */
internal data class Reading(val declarations: Declarations, val warnings: List<String>)

/** Reads the roots and all that they reach, from a queue, so that a long chain of types needs no deep stack. */
internal class ModuleReader(resolver: Resolver, private val options: Options) : AnnotationReader.Mentions {
    /** How a type was come upon. */
    private enum class Role { USE, SUBTYPE, SUPERTYPE }

    private val sources = SourceIndex(resolver)
    private val roots = Roots(resolver, sources)
    private val annotations = AnnotationReader(this)
    private val annotationClasses = AnnotationClasses()
    private val reader = DeclarationReader(
        Readers(sources, SourceFiles(options.projectDir), annotations, TypeReader(annotations) { reach(it, Role.USE) }),
    ) { reach(it, Role.SUPERTYPE) }

    private val seen = Role.entries.associateWith { HashSet<String>() }
    private val waiting = ArrayDeque<Pair<KSDeclaration, Role>>()
    private val types = HashMap<String, Declaration>()
    private val subtypes = HashMap<String, List<String>>()
    private val serializers = sortedMapOf<String, Serializer?>()

    fun read(): Reading {
        val matches = options.include.associateWith(roots::matching)
        val included = matches.values.flatten()
        for (root in roots.annotated() + included + options.reach.mapNotNull(roots::named)) reach(root, Role.USE)
        while (waiting.isNotEmpty()) {
            val (declaration, role) = waiting.removeFirst()
            visit(declaration, role)
            annotationClasses.readWaiting(annotations)
        }

        val includedNames = included.mapTo(HashSet()) { it.name }
        val declarations = Declarations(
            types = types.values.sortedBy { it.name }
                .map { it.copy(included = it.name in includedNames, subtypes = subtypes[it.name].orEmpty()) },
            serializers = serializers.values.filterNotNull(),
            annotationClasses = annotationClasses.all,
        )
        return Reading(declarations, matches.filterValues { it.isEmpty() }.keys.map(::matchesNothing))
    }

    override fun annotationClass(declaration: KSClassDeclaration, use: KSAnnotation): Unit =
        annotationClasses.add(declaration, use)

    override fun classArgument(annotation: String, declaration: KSDeclaration) {
        if (annotation in NAMING_SUBTYPES) reach(declaration, Role.SUBTYPE)
        if (annotation in NAMING_SERIALIZERS && declaration.name !in serializers) {
            serializers[declaration.name] = declaration.asSerializer()
        }
    }

    private fun reach(declaration: KSDeclaration, role: Role) {
        val name = declaration.name
        if (seen.getValue(role).add(name)) waiting += (sources[name] ?: declaration) to role
    }

    private fun visit(declaration: KSDeclaration, role: Role) {
        if (!declaration.isOpened(inHierarchy = role != Role.USE || declaration.name in types)) return
        val type = types.getOrPut(declaration.name) { reader.read(declaration) }
        if (types.size > MAX_TYPES) {
            val message = "The module exports more than $MAX_TYPES types. Split it, or narrow its include patterns."
            throw LimitExceeded(message, declaration)
        }
        if (declaration !is KSClassDeclaration) return reach(declaration.withoutAliases(), role)

        // Implementing `Parcelable` must not draw in every other class that does.
        val isUsed = role != Role.SUPERTYPE || type.name in seen.getValue(Role.USE)
        val sealed = "sealed" in type.modifiers
        val extensible =
            type.kind == Declaration.Kind.INTERFACE || "abstract" in type.modifiers || "open" in type.modifiers
        if (type.name in subtypes || !(sealed || (extensible && isUsed))) return
        val found = when {
            sealed && type.compiled -> declaration.getSealedSubclasses().toList()
            else -> sources.subtypesOf(type.name)
        }
        found.forEach { reach(it, Role.SUBTYPE) }
        subtypes[type.name] = found.map { it.name }.distinct().sorted()
    }

    private fun matchesNothing(pattern: NamePattern): String =
        "include(\"${pattern.text}\") matches no type. Patterns match qualified names: * within a name, ** across " +
            "dots. In a dependency, name each package, because its subpackages cannot be listed."

    private companion object {
        val NAMING_SUBTYPES = setOf("JsonSubTypes.Type", "JsonTypeInfo").map { "com.fasterxml.jackson.annotation.$it" }
        val NAMING_SERIALIZERS = setOf("Serializable", "UseSerializers").map { "kotlinx.serialization.$it" }
    }
}
