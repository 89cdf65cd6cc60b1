package dev.zodable.ksp.validators

import com.squareup.kotlinpoet.ANY
import com.squareup.kotlinpoet.CodeBlock
import com.squareup.kotlinpoet.FunSpec
import com.squareup.kotlinpoet.KModifier
import com.squareup.kotlinpoet.LambdaTypeName
import com.squareup.kotlinpoet.UNIT
import com.squareup.kotlinpoet.joinToCode
import dev.zodable.ksp.model.Declaration
import dev.zodable.ksp.model.TypeUse

/** Writes `Validation.checkUser(user)`, which holds the checks of one class. */
internal class CheckFunction(private val type: Declaration, private val scope: Scope, private val patterns: Patterns) {
    private val self = Variable("", isErased = false).inner(type.className.simpleName.replaceFirstChar(Char::lowercase))
    private val members = scope.table.membersOf(type)
    private val isValueClass = "value" in type.modifiers

    fun build(): FunSpec = FunSpec.builder(checkName(type)).apply {
        addModifiers(KModifier.INTERNAL)
        receiver(VALIDATION)
        addParameter(self.name, type.starredName)
        type.parameters.forEach { addParameter(parameterCheckName(it.name), ARGUMENT_CHECK) }
        type.subtypes.mapNotNull { scope.table[it] }.forEach { addCode(delegation(it)) }
        members.forEach { addCode(checks(it)) }
        if (!isValueClass) {
            scope.rules.among(type.annotations)
                .forEach { scope.problems.unfit(it.name, Place(type), "it is no value class. Annotate a property") }
        }
    }.build()

    /** A subtype's function checks what it inherits too. */
    private fun delegation(subtype: Declaration): CodeBlock {
        val handed = scope.table.lineageOf(subtype).find { it.first === type }?.second.orEmpty()
        val checks = subtype.parameters.map { parameter ->
            handed.entries.find { it.value.kind == TypeUse.Kind.PARAMETER && it.value.name == parameter.name }?.key
        }
        if (!subtype.holdsValues || (subtype.name !in scope.ruled && checks.all { it == null })) return NO_CODE
        val function = scope.checkOf(subtype) ?: return NO_CODE
        val arguments = listOf(code("%N", self.name)) +
            checks.map { if (it == null) code("{}") else code("%N", parameterCheckName(it)) }
        return line("if (%N is %T) return %M(%L)", self.name, subtype.starredName, function, arguments.joinToCode())
    }

    private fun checks(member: Member): CodeBlock {
        val isContent = isValueClass && member.property.inConstructor
        val annotations = member.annotations + if (isContent) type.annotations else emptyList()
        val value = self.inner(member.name)
        val body = listOf(
            scope.requiredIf(member, members, self, value),
            ValueChecks(scope, patterns, Place(member))
                .of(value, member.type.copy(annotations = annotations), deep = member.isStored),
        ).joined()
        if (body.isNotEmpty() && !member.isReadable) {
            val hasOwnRule = annotations.any { it.name == REQUIRED_IF } || scope.rules.among(annotations).isNotEmpty()
            return NO_CODE.also { scope.problems.unreadable(member, hasOwnRule) }
        }
        val read = code("%N.%N", self.name, member.name)
        val head = if (isContent) code("%L.let", read) else code("at(%L, %L)", quoted(scope.keys.of(member)), read)
        return block(head, body, value.name)
    }

    private companion object {
        val ARGUMENT_CHECK = LambdaTypeName.get(null, ANY.copy(nullable = true), returnType = UNIT)
    }
}
