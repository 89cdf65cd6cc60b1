package dev.zodable.ksp.source

import kotlin.test.Test
import kotlin.test.assertEquals

internal class DocTest {
    /** As KSP hands a comment over: each line without its star. */
    private fun parse(vararg lines: String, java: Boolean = false) =
        Doc.parse(lines.joinToString("\n ", "\n ", "\n"), setOf("id", "full name"), java)

    @Test
    fun `keeps Markdown and its indentation`() {
        val lines =
            arrayOf("Title", "", "- a", "  - b", "- [x] done", "", "```", "@Test a = [b]", "```", "", "    [code]")
        assertEquals(lines.joinToString("\n"), parse(*lines).text)
    }

    @Test
    fun `moves tags to their properties`() {
        val doc =
            parse(
                "A user.",
                "@property id The key,",
                "  never [reused].",
                "@param `full name` - Shown.",
                "@param T Any.",
            )
        assertEquals("A user.\n\n`T`: Any.", doc.text)
        assertEquals(mapOf("id" to "The key,\nnever `reused`.", "full name" to "Shown."), doc.properties)
    }

    @Test
    fun `keeps other tags readable`() {
        val doc = parse("Mail a@b.c", "@see Other", "@since 1.2", "@suppress", "@custom x")
        assertEquals("Mail a@b.c\n\nSee: Other\n\nSince: 1.2\n\n@custom x", doc.text)
    }

    @Test
    fun `links to declarations become code`() {
        assertEquals(
            "`a.B`, that, [site](https://example.com), x[i], `[c]`, [0, 1]",
            parse("[a.B], [that][B], [site](https://example.com), x[i], `[c]`, [0, 1]").text,
        )
        assertEquals("`a` `b`\n\n`c`", parse("{@code a} {@link #b}", "<p><code>c</code>", java = true).text)
    }

    @Test
    fun `a comment that says nothing is none`() {
        assertEquals(null, parse("", "@property id").text)
    }
}
