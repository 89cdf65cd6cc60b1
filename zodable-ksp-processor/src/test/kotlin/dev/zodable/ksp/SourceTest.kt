package dev.zodable.ksp

import com.google.devtools.ksp.processing.Dependencies
import com.google.devtools.ksp.processing.Resolver
import com.google.devtools.ksp.processing.SymbolProcessor
import com.google.devtools.ksp.processing.SymbolProcessorProvider
import com.google.devtools.ksp.symbol.KSAnnotated
import dev.zodable.ksp.model.Declaration
import dev.zodable.ksp.model.Default
import dev.zodable.ksp.model.Location
import dev.zodable.ksp.model.TypeUse
import dev.zodable.ksp.model.Visibility
import kotlin.test.Test
import kotlin.test.assertEquals

internal class SourceTest {
    private val documented = model(
        """
        /**
         * A [User].
         *
         * @property name What others see.
         */
        @Zodable class User(
            val name: String = ""${'"'}a
        b""${'"'},
            /** In years. */ val age: Int = 1,
        ) {
            val set: Int
            init { set = 1 }
        }
        """,
    )

    @Test
    fun `reports docs, defaults and relative locations`() {
        val user = ksp(documented)["p.User"]
        assertEquals("A `User`.", user.doc)
        assertEquals(listOf("What others see.", "In years.", null), user.properties.map { it.doc })
        assertEquals(listOf(Default.string("a\nb"), Default.number("1"), null), user.properties.map { it.default })
        assertEquals(Location("src/Model.kt", 10), user["age"].location)
    }

    @Test
    fun `CRLF and a byte-order mark change nothing`() {
        val (name, text) = documented
        assertEquals(ksp(documented).declarations, ksp(name to "\uFEFF" + text.replace("\n", "\r\n")).declarations)
    }

    @Test
    fun `reports types as written`() {
        val run = ksp(
            "Model.kt" to """
                @file:kotlinx.serialization.UseContextualSerialization(Thread::class)
                typealias Maybe = String?
                private class Outer {
                    @dev.zodable.Zodable("\ud800")
                    class A<T>(val a: Maybe, val b: Map<out T, *>?, val c: List<Missing>, val d: () -> Int) {
                        val Int.extension get() = 1
                    }
                }
            """.trimIndent(),
        )
        val type = run["Outer.A"]
        assertEquals(
            listOf("Maybe", "Map<T, *>?", "List<Missing>", "Function0<Int>"),
            type.properties.map { it.type.shown() },
        )
        assertEquals(TypeUse.Kind.UNRESOLVED, type["c"].type.arguments.single().kind)
        assertEquals(Visibility.PRIVATE, type.visibility)
        assertEquals("@Zodable(name=\"\ud800\")", type.annotations.shown())
        assertEquals(
            """@UseContextualSerialization(forClasses=[{"class":"java.lang.Thread"}])""",
            type.fileAnnotations.shown(),
        )
    }

    @Test
    fun `reports the direct supertypes of sealed members`() {
        val run = ksp(
            model(
                """
                @Zodable sealed interface Shape
                @Zodable sealed interface Box<T>
                typealias Figure = Shape
                interface Plain : Shape
                sealed class Round : Shape
                class Circle : Round()
                class Aliased : Figure
                class Both : Shape, Box<Int>
                class Boxed : Box<String>
                class Indirect : Plain
                """,
            ),
        )
        val supertypes = listOf("Round", "Circle", "Aliased", "Both", "Boxed", "Indirect")
            .map { name -> run["p.$name"].supertypes.joinToString { it.shown().removePrefix("p.") } }
        assertEquals(listOf("Shape", "Round", "Shape", "Shape, Box<Int>", "Box<String>", "Plain"), supertypes)
        assertEquals(listOf("Aliased", "Both", "Plain", "Round").map { "p.$it" }, run["p.Shape"].subtypes)
    }

    @Test
    fun `annotations read from the text agree with those that KSP works out`() {
        val run = ksp(
            model(
                """
                typealias Key = SerialName
                const val PREFIX = "x"
                @Zodable() @SerialName("a\tb") class A(
                    @property:SerialName("data") val value: @Contextual Int,
                    @SerialName(PREFIX + "1") val b: Int, @SerialName("${'$'}{PREFIX}2") val c: Int,
                    @Key("alias") val d: E, @kotlinx.serialization.SerialName(value = "named") val e: Int,
                )
                @Zodable("Named") enum class E(@SerialName("property") val X: Int) { @SerialName("entry") X(1) }
                """,
            ),
        )
        val names = run["p.A"].properties.map { it.annotations.single().arguments["value"].toString().trim('"') }
        assertEquals(listOf("data", "x1", "x2", "alias", "named"), names)
        assertEquals("""@Zodable @SerialName(value="a\tb")""", run["p.A"].annotations.shown())
        assertEquals("""@Zodable(name="Named")""", run["p.E"].annotations.shown())
        assertEquals("""@SerialName(value="entry")""", run["p.E"].entries.single().annotations.shown())
    }

    @Test
    fun `expect and actual give one declaration`() {
        val run = ksp(
            "common/Common.kt" to """
                package p
                /** Shared. */
                @dev.zodable.Zodable expect class Box(size: Int = 3) { val size: Int }
                expect class Id
                @dev.zodable.Zodable class Order(val id: Id, val box: Box)
            """.trimIndent(),
            model("actual class Box actual constructor(actual val size: Int)\nactual typealias Id = java.util.UUID"),
        )
        val box = run["p.Box"]
        assertEquals(Location("src/Model.kt", 2), box.location)
        assertEquals(listOf("Shared.", "@Zodable"), listOf(box.doc, box.annotations.shown()))
        assertEquals(Default.number("3"), box["size"].default)
        assertEquals(Declaration.Kind.TYPEALIAS, run["p.Id"].kind)
        assertEquals("p.Id", run["p.Order"]["id"].type.name)
    }

    @Test
    fun `sees what other processors generate in later rounds`() {
        val generator = SymbolProcessorProvider { environment ->
            object : SymbolProcessor {
                val files = ArrayDeque(listOf("class Late(val next: Later)", "class Later(val n: Int = 7)"))

                override fun process(resolver: Resolver): List<KSAnnotated> {
                    val text = files.removeFirstOrNull() ?: return emptyList()
                    environment.codeGenerator.createNewFile(Dependencies(false), "p", "Generated${files.size}")
                        .use { it.write("package p\n$text".toByteArray()) }
                    return emptyList()
                }
            }
        }
        val run = ksp(model("@Zodable class A(val late: Late)"), others = listOf(generator))
        assertEquals(listOf("p.A", "p.Late", "p.Later"), run.names)
        assertEquals(Default.number("7"), run["p.Later"]["n"].default)
    }
}
