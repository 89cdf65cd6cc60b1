package dev.zodable.ksp

import kotlin.test.Test
import kotlin.test.assertEquals

internal class LimitsTest {
    @Test
    fun `reads a chain of 5,000 types`() {
        val links = (0 until 5000).chunked(100).map { numbers ->
            "Links${numbers[0]}.kt" to numbers.joinToString("\n", "package p\n") { "class T$it(val next: T${it + 1}?)" }
        }
        assertEquals(5001, ksp(model("@Zodable class T5000(val first: T0)"), *links.toTypedArray()).names.size)
    }

    @Test
    fun `ends on an endless generic and on circles`() {
        val source = """
            @Zodable class A<T : Comparable<T>>(val a: A<List<T>>?, val b: Left) : B()
            open class B : C()
            open class C : B()
            typealias Left = Right
            typealias Right = Left
        """
        assertEquals("p.A<List<T>>?", ksp(model(source))["p.A"]["a"].type.shown())
    }

    @Test
    fun `refuses a type that nests too deep`() {
        val run = ksp(model("@Zodable class A(\nval deep: ${"List<".repeat(64)}Int${">".repeat(64)})"))
        assertEquals(
            "e: Model.kt:3: The type of p.A.deep nests more than 64 levels deep. Move a part of it into a class of its own.",
            run.messages.single(),
        )
        assertEquals(null, run.json)
    }
}
