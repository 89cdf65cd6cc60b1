package dev.zodable.ksp.validators

import com.squareup.kotlinpoet.MemberName
import dev.zodable.ksp.model.Declaration
import dev.zodable.ksp.model.Declarations

/** What all generated files of a module share. */
internal class Scope(declarations: Declarations, namingStrategy: NamingStrategy, val homePackage: String) {
    val table: TypeTable = TypeTable(declarations.types)
    val rules: RuleFinder = RuleFinder(declarations.annotationClasses)
    val keys: WireKeys = WireKeys(table, namingStrategy)
    val problems: Problems = Problems()
    val ruled: Set<String> = ruledTypes(table, rules)

    /** The classes whose check function is called and not yet written. */
    val waiting: ArrayDeque<Declaration> = ArrayDeque()
    private val called = HashSet<String>()

    /** The function that checks a class. A compiled class gets one in this module too, in the [homePackage]. */
    fun checkOf(type: Declaration): MemberName? {
        if (!type.isNameable) return null.also { problems.unnameable(type) }
        if (called.add(type.name)) waiting += type
        return MemberName(packageOf(type), checkName(type), isExtension = true)
    }

    fun packageOf(type: Declaration): String = if (type.compiled) homePackage else type.packageName
}

internal fun checkName(type: Declaration): String = "check" + type.localName.plain()

/** The parameter of a generic class's check function that checks a value of the type parameter. */
internal fun parameterCheckName(parameter: String): String = "checkEach$parameter"
