package dev.zodable.ksp.validators

import dev.zodable.ksp.model.Annotation
import dev.zodable.ksp.model.Declaration
import dev.zodable.ksp.model.TypeUse

/** The names of the classes in whose values some rule holds, at any depth. */
internal fun ruledTypes(table: TypeTable, rules: RuleFinder): Set<String> {
    val ruled = HashSet<String>()
    val holders = HashMap<String, MutableList<String>>()

    fun List<Annotation>.haveRule(): Boolean = any { it.name == REQUIRED_IF } || rules.among(this).isNotEmpty()

    fun scan(holder: Declaration, type: TypeUse) {
        if (type.annotations.haveRule()) ruled += holder.name
        if (type.kind == TypeUse.Kind.DECLARED) holders.getOrPut(type.name, ::ArrayList) += holder.name
        type.arguments.forEach { scan(holder, it) }
    }

    for (type in table.all.filter { it.holdsValues || it.aliased != null }) {
        if (type.annotations.haveRule()) ruled += type.name
        type.aliased?.let { scan(type, it) }
        type.subtypes.forEach { scan(type, TypeUse(it)) }
        for (member in table.membersOf(type)) {
            if (member.isStored) {
                scan(type, member.type)
            } else if (member.annotations.haveRule()) {
                ruled += type.name
            }
        }
    }
    val waiting = ArrayDeque(ruled)
    while (waiting.isNotEmpty()) holders[waiting.removeFirst()]?.filterTo(waiting, ruled::add)
    return ruled
}

/** Objects and enums have no properties in JSON. */
internal val Declaration.holdsValues: Boolean
    get() = kind == Declaration.Kind.CLASS || kind == Declaration.Kind.INTERFACE
