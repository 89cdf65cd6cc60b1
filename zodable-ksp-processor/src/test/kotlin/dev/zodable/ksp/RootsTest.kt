package dev.zodable.ksp

import kotlin.test.Test
import kotlin.test.assertEquals

internal class RootsTest {
    @Test
    fun `a module without roots gets a file without types`() {
        assertEquals("""{"format":"zodable-declarations","version":1,"types":[]}""" + "\n", ksp(model("class A")).json)
    }

    @Test
    fun `finds roots by annotation, under any spelling`() {
        val run = ksp(
            model(
                """
                import dev.zodable.Zodable as Export
                typealias Mark = dev.zodable.Zodable
                @Export class Imported
                @Mark class Aliased
                class Outer { @dev.zodable.Zodable object Nested }
                @ZodView("A") @ZodView("B") class Viewed
                @Export typealias Ids = List<Int>
                """,
            ),
            "Other.kt" to "package q\nannotation class Zodable\n@Zodable class Lookalike",
        )
        assertEquals(listOf("p.Aliased", "p.Ids", "p.Imported", "p.Outer.Nested", "p.Viewed"), run.names)
        assertEquals("dev.zodable.Zodable", run["p.Aliased"].annotations.single().name)
    }

    @Test
    fun `includes by pattern, and warns of one that matches nothing`() {
        val run = ksp(
            model("class UserDto(val a: Address) { class InnerDto; companion object }\nclass Address\nclass Extra"),
            "Deep.kt" to "package q.deep\nclass A { class B; companion object }\nannotation class C",
            options = mapOf(
                "include" to "p.*Dto, q.**, library.S*, library.Shape.*, r.*",
                "reach" to "p.Extra,no.Such",
            ),
            withLibrary = true,
        )
        val (included, reached) = run.declarations.types.partition { it.included }
        assertEquals(
            "library.Scale library.Sender library.Shape library.Shape.Point library.Shape.Square " +
                "p.UserDto q.deep.A q.deep.A.B",
            included.joinToString(" ") { it.name },
        )
        assertEquals(listOf("library.Metres", "p.Address", "p.Extra"), reached.map { it.name })
        assertEquals(
            "w: include(\"r.*\") matches no type. Patterns match qualified names: * within a name, ** across dots. " +
                "In a dependency, name each package, because its subpackages cannot be listed.",
            run.messages.single(),
        )
    }

    @Test
    fun `follows the subtypes of a type in use, but not of a mere supertype`() {
        val run = ksp(
            model(
                """
                interface Marker
                abstract class Animal
                typealias Beast = Animal
                open class Cat : Beast()
                class Lion : Cat()
                class Unrelated : Marker
                @Zodable class Zoo(val animal: Animal) : Marker
                """,
            ),
        )
        assertEquals(listOf("p.Animal", "p.Beast", "p.Cat", "p.Lion", "p.Marker", "p.Zoo"), run.names)
        assertEquals(listOf("p.Cat"), run["p.Animal"].subtypes)
    }

    @Test
    fun `opens only enums and typealiases of the platform`() {
        val run = ksp(model("@Zodable class A(val a: Pair<Thread, java.time.Month>, val b: ArrayList<UInt>)"))
        assertEquals(listOf("java.time.Month", "kotlin.collections.ArrayList", "p.A"), run.names)
        assertEquals("java.util.ArrayList<E>", run["kotlin.collections.ArrayList"].aliased?.shown())
    }
}
