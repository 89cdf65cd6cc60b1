package dev.zodable.ksp.validators

import dev.zodable.ksp.model.Declaration
import dev.zodable.ksp.model.Location

/** Where in the user's code a check comes from. */
internal class Place(private val label: String, private val location: Location?) {
    constructor(type: Declaration) : this(type.localName, type.location)

    constructor(member: Member) : this("${member.owner.localName}.${member.name}", member.property.location)

    fun cannotCheck(what: String, reason: String): String =
        location?.let { "$it: " }.orEmpty() + "validate() does not check $what$label, because $reason."
}

/** What `validate()` leaves out. An inherited property is met more than once, and reported once. */
internal class Problems {
    val errors: MutableSet<String> = LinkedHashSet()
    val warnings: MutableSet<String> = LinkedHashSet()

    /** A rule that the user can bring within reach must not go unenforced. */
    fun unreadable(member: Member, hasOwnRule: Boolean) {
        val hidden = "it is ${member.property.visibility.name.lowercase()}"
        val compiled = member.owner.compiled
        val reason = if (compiled) "$hidden in another module" else "$hidden. Make it internal or public"
        (if (hasOwnRule && !compiled) errors else warnings) += Place(member).cannotCheck("", reason)
    }

    fun unnameable(type: Declaration) {
        val reason = "generated code cannot name it. Make it a public class that is not inner"
        warnings += Place(type).cannotCheck("", reason)
    }

    fun unfit(annotation: String, place: Place, reason: String) {
        warnings += place.cannotCheck("@$annotation on ", reason)
    }
}
