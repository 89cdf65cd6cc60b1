package dev.zodable.ksp.read

import com.google.devtools.ksp.symbol.KSClassDeclaration
import com.google.devtools.ksp.symbol.KSDeclaration
import com.google.devtools.ksp.symbol.KSTypeParameter
import dev.zodable.ksp.model.Serializer

private const val KSERIALIZER = "kotlinx.serialization.KSerializer"

/** Null unless this class implements `KSerializer`. */
internal fun KSDeclaration.asSerializer(): Serializer? {
    val serialized = (this as? KSClassDeclaration)?.serializedType(HashSet()) ?: return null
    return Serializer(name, serialized.takeUnless { it is KSTypeParameter }?.name)
}

/** The argument of `KSerializer`, which may be a type parameter of this class. */
private fun KSClassDeclaration.serializedType(visited: MutableSet<String>): KSDeclaration? {
    if (!visited.add(name)) return null
    return superTypes.firstNotNullOfOrNull { reference ->
        val supertype = reference.resolve()
        val parent = supertype.declaration.withoutAliases() as? KSClassDeclaration
        val inherited = if (parent?.name ==
            KSERIALIZER
        ) {
            parent.typeParameters.first()
        } else {
            parent?.serializedType(visited)
        }
        if (parent == null || inherited !is KSTypeParameter) return@firstNotNullOfOrNull inherited
        val position = parent.typeParameters.indexOfFirst { it.name.asString() == inherited.name.asString() }
        val argument = supertype.arguments.takeIf { supertype.declaration == parent }?.getOrNull(position)
        argument?.type?.resolve()?.declaration?.withoutAliases() ?: inherited
    }
}
