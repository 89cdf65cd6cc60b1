package dev.zodable.ksp.validators

import com.squareup.kotlinpoet.ClassName
import com.squareup.kotlinpoet.CodeBlock
import com.squareup.kotlinpoet.TypeName
import com.squareup.kotlinpoet.joinToCode
import dev.zodable.ksp.model.Declaration
import dev.zodable.ksp.model.TypeUse

/** Writes the statements that check one property's value and all inside it. No rule gives no code. */
internal class ValueChecks(private val scope: Scope, private val patterns: Patterns, private val place: Place) {
    private val table = scope.table

    /** With [deep] off, only the rules written on the value itself are checked. */
    fun of(value: Variable, written: TypeUse, deep: Boolean = true): CodeBlock {
        val type = table.expand(written)
        return of(value, type, scope.rules.among(type.annotations), deep)
    }

    private fun of(value: Variable, type: TypeUse, rules: List<Rule>, deep: Boolean, wrappers: Int = 0): CodeBlock {
        val isParameter = type.kind == TypeUse.Kind.PARAMETER
        val nullable = type.nullable || type.platform || isParameter
        val bans = rules.filter { it.forbidsNull && nullable }
        val nullMessage = bans.firstNotNullOfOrNull { it.message } ?: "must not be null"
        val present = listOf(
            if (table.contentOf(type) != null) onContent(value, type, rules, wrappers) else onValue(value, type, rules),
            if (deep) inside(value, type) else NO_CODE,
        ).joined()
        return listOf(
            if (bans.isEmpty()) NO_CODE else rule(code("%N != null", value.name), nullMessage),
            when {
                present.isEmpty() || (isParameter && !type.nullable) -> present
                value.isErased && !isParameter -> block(code("if (%N is %T)", value.name, testedType(type)), present)
                nullable -> block(code("if (%N != null)", value.name), present)
                else -> present
            },
        ).joined()
    }

    private fun onValue(value: Variable, type: TypeUse, rules: List<Rule>): CodeBlock {
        val conditions = Conditions(value.name, Category.of(type.name), patterns)
        return rules.filter { it.name != "NotNull" }.map { rule ->
            try {
                val condition = conditions.of(rule)
                if (rule.name == "Unique") warnOfIdentity(type)
                rule(condition.holds, rule.message ?: condition.message)
            } catch (unfit: UnfitRule) {
                NO_CODE.also { scope.problems.unfit(rule.name, place, unfit.message) }
            }
        }.joined()
    }

    private fun warnOfIdentity(collection: TypeUse) {
        val element = collection.arguments.firstOrNull()?.let { table.classOf(table.expand(it)) } ?: return
        if (element.kind == Declaration.Kind.CLASS && element.modifiers.none { it in COMPARED_BY_CONTENT }) {
            val reason = "${element.localName} is no data class, so its equals may tell equal JSON apart"
            scope.problems.unfit("Unique as clients do", place, reason)
        }
    }

    /** A rule on the use of a value class is about what the class wraps. */
    private fun onContent(value: Variable, type: TypeUse, rules: List<Rule>, wrappers: Int): CodeBlock {
        val content = table.contentOf(type)?.takeIf { rules.isNotEmpty() && wrappers < MAX_WRAPPERS } ?: return NO_CODE
        val inner = value.inner(content.name)
        val body = of(inner, table.expand(content.type), rules, deep = false, wrappers + 1)
        if (body.isNotEmpty() && !content.isReadable) return NO_CODE.also { scope.problems.unreadable(content, true) }
        return block(code("%N.%N.let", value.name, content.name), body, inner.name)
    }

    private fun inside(value: Variable, type: TypeUse): CodeBlock {
        if (type.kind == TypeUse.Kind.PARAMETER) return line("%N(%N)", parameterCheckName(type.name), value.name)
        return when (val category = Category.of(type.name)) {
            Category.COLLECTION, Category.ARRAY -> type.arguments.map {
                val element = value.inner("element")
                block(code("each(%L)", elementsOf(value.name, category)), of(element, it), element.name)
            }.joined()

            Category.TUPLE -> type.arguments.zip(listOf("first", "second", "third")) { argument, name ->
                at(code("%S", name), code("%N.%N", value.name, name), value.inner(name), argument)
            }.joined()

            Category.MAP -> if (type.arguments.size ==
                2
            ) {
                entries(value, type.arguments[0], type.arguments[1])
            } else {
                NO_CODE
            }

            else -> table.classOf(type)?.let { call(it, value, type.arguments) } ?: NO_CODE
        }
    }

    private fun at(step: CodeBlock, part: CodeBlock, variable: Variable, type: TypeUse): CodeBlock =
        block(code("at(%L, %L)", step, part), of(variable, type), variable.name)

    private fun entries(map: Variable, keyType: TypeUse, valueType: TypeUse): CodeBlock {
        val index = map.inner("index")
        val entry = index.inner("entry")
        val key = code("%N.key", entry.name)
        val typedKey = if (map.isErased) {
            code(
                "(%L as %T)",
                key,
                testedType(table.expand(keyType), exact = true),
            )
        } else {
            key
        }
        val text = scope.keys.ofMapKey(typedKey, keyType)
        val body = listOf(
            at(text ?: code("2 * %N", index.name), key, entry.inner("key"), keyType),
            at(text ?: code("2 * %N + 1", index.name), code("%N.value", entry.name), entry.inner("value"), valueType),
        ).joined()
        if (text != null) return block(code("for (%N in %N)", entry.name, map.name), body)
        return block(code("for ((%N, %N) in %N.entries.withIndex())", index.name, entry.name, map.name), body)
    }

    private fun call(type: Declaration, value: Variable, arguments: List<TypeUse>): CodeBlock {
        if (!type.holdsValues) return NO_CODE
        val argument = value.inner("argument", isErased = true)
        val checks = type.parameters.indices.map { of(argument, arguments.getOrElse(it) { TypeUse.STAR }) }
        if (type.name !in scope.ruled && checks.all { it.isEmpty() }) return NO_CODE
        val function = scope.checkOf(type) ?: return NO_CODE
        val lambdas = checks.map { if (it.isEmpty()) code("{}") else code("{ %N ->\n⇥%L⇤}", argument.name, it) }
        return line("%M(%L)", function, (listOf(code("%N", value.name)) + lambdas).joinToCode())
    }

    /** What to test an erased value for, so that the compiler casts it. */
    private fun testedType(type: TypeUse, exact: Boolean = false): TypeName {
        val name = table.classOf(type)?.takeIf { it.isNameable }?.className
            ?: type.name.takeIf { Category.of(it) != null }?.let(ClassName::bestGuess)
            ?: return ClassName("kotlin", "Any").copy(nullable = exact)
        return name.starred(type.arguments.size).copy(nullable = exact && type.nullable)
    }

    private companion object {
        val COMPARED_BY_CONTENT = setOf("data", "value", "record", "sealed", "abstract")
    }
}
