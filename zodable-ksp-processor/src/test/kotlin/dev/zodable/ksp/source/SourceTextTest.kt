package dev.zodable.ksp.source

import dev.zodable.ksp.model.Default
import kotlin.random.Random
import kotlin.test.Test
import kotlin.test.assertEquals

/** In these sources `§` stands for a dollar sign and `¨` for three quotes. */
internal class SourceTextTest {
    private fun read(source: String, name: String = "A") =
        SourceText(source.trimIndent().replace('§', '$').replace("¨", "\"\"\""))[name]!!

    private fun assertReads(expression: String, expected: Default) {
        val type = read("class A(val a: T = $expression, val z: Int = 9) {\nval b: T = $expression\nval y = 8\n}")
        assertEquals(mapOf("a" to expected, "z" to Default.number("9")), type.parameters, expression)
        assertEquals(mapOf("b" to expected, "y" to Default.number("8")), type.initializers, expression)
    }

    @Test
    fun `numbers take JSON's syntax`() {
        mapOf(
            "0" to "0", "-0" to "0", "+7" to "7", "-0xFFL" to "-255", "0x1e" to "30", "0b101" to "5", "(- 3)" to "-3",
            "18_446_744_073_709_551_615uL" to "18446744073709551615", "1_000.5f" to "1000.5", ".5" to "0.5",
            "2F" to "2", "1E-3" to "1e-3", "-0.0" to "-0.0", "0.1f" to "0.1", "0.123456789f" to "0.12345679",
        ).forEach { (written, json) -> assertReads(written, Default.number(json)) }
    }

    @Test
    fun `strings are decoded`() {
        mapOf(
            """"a\t\"\\\§\u00e9"""" to "a\t\"\\\$é",
            """"), val x = /* //"""" to "), val x = /* //",
            """"5§ §1"""" to "5$ $1",
            """'"'""" to "\"",
            """'\''""" to "'",
            "'§'" to "$",
            "\"\"" to "",
            "¨¨" to "",
            """¨"a\n"¨""" to "\"a\\n\"",
            """§§"§a §{b}"""" to "\$a \${b}",
            "§§§¨§§a¨" to "$\$a",
        ).forEach { (written, value) -> assertReads(written, Default.string(value)) }
    }

    @Test
    fun `names and empty collections`() {
        assertReads("null", Default.NULL)
        assertReads("false /* a /* b */ */", Default.boolean(false))
        assertReads("Finish\n.`in glass`", Default.name("Finish.in glass"))
        listOf(
            "emptyList()",
            "mapOf<String, List<Int>>()",
            "kotlin.collections.setOf()",
            "ByteArray(0)",
            "uintArrayOf()",
        )
            .forEach { assertReads(it, Default.EMPTY) }
    }

    @Test
    fun `anything more is unknown`() {
        listOf(
            "1 + 2", "1..2", "1.toLong()", "1 to 2", "1e999", "-x", "!true", "this", "now()", "X::class", "a < b",
            "\"§a\"", "\"§{ \"}\" + '}' }\"", "§§\"§§§a\"", "¨§{1}¨", "¨a¨.trimIndent()", "\"a\" +\n\"b\"",
            "\"a\"\n.trim()", "\"a\" // why\n?.trim()", "null\n?: 1", "true\n&& x", "1\nas Number", "(1) * 2",
            "listOf(1)", "ByteArray(1)", "mine.listOf()", "emptyList<Int>().plus(1)", "object : B { val c = 1 }",
            "{ a: Int -> a }", "if (a) 1 else 2", "Pair<A, B>(a = 1, b = 2)",
        ).forEach { assertReads(it, Default.UNKNOWN) }
    }

    @Test
    fun `a function of the file's own is not the standard one`() {
        for (shadow in listOf("import mine.listOf", "import mine.of as listOf", "fun <T> listOf() = 1")) {
            assertEquals(Default.UNKNOWN, read("$shadow\nclass A(val a: T = listOf())").parameters["a"], shadow)
        }
    }

    @Test
    fun `finds parameters behind annotations, generics and backticks`() {
        val type = read(
            """
            class A<T : Map<K, () -> V>> @Inject(a = 0) private constructor(
                @field:Size(min = 1) @get:[X Y] val a: Map<K, List<V>>= emptyMap(), val none: (x: Int) -> Int,
                val `b = c`: @Size(max = 2) Int = 2, // val d: Int = 3,
            ) : B(a = 5)
            """,
        )
        assertEquals(mapOf("a" to Default.EMPTY, "b = c" to Default.number("2")), type.parameters)
    }

    @Test
    fun `a property without an initializer takes none from what follows`() {
        val type = read(
            """
            class A {
                val a: Int
                init { a = 1; val local = 2 }
                val b: Int get() = 3
                val c: com.get.Type
                fun f() = 4
                val d: Int by lazy { 5 }
                var e: Int = 6; var f = 7
                    private set
                val String.g: Int get() = 8
            }
            """,
        )
        assertEquals(mapOf("e" to Default.number("6"), "f" to Default.number("7")), type.initializers)
    }

    @Test
    fun `tells classes of one name apart`() {
        val source = """
            val type = A::class
            class Empty
            fun f() { class A(val a: Int = 0) }
            class A(val a: Int = 1) { class A(val a: Int = 2); companion object { class A(val a: Int = 3) } }
            enum class E { X { val a = 0 }, Y; class A(val a: Int = 4) }
        """
        val found = listOf("A", "A.A", "A.Companion.A", "E.A").map { read(source, it).parameters["a"] }
        assertEquals(listOf("1", "2", "3", "4").map(Default::number), found)
        assertEquals(emptyMap(), read(source, "Empty").initializers)
    }

    @Test
    fun `damaged text after a class does not disturb it`() {
        val pieces = "class object val fun import as A : = , . < >".split(' ') +
            "( ) { } [ ] \" \"\"\" ' ` \\ \\u $ \${ /* // 1 e @ \n".split(' ')
        val random = Random(1)
        repeat(3000) {
            val damage = List(random.nextInt(12)) {
                pieces.random(random) + " ".repeat(random.nextInt(2))
            }.joinToString("")
            val defaults = SourceText("class Good(val a: Int = 1) {}\n$damage")
            assertEquals(Default.number("1"), defaults["Good"]?.parameters?.get("a"), damage)
        }
    }
}
