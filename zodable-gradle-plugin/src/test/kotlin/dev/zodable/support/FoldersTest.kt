package dev.zodable.support

import org.junit.jupiter.api.io.TempDir
import java.io.File
import java.nio.file.Files
import kotlin.test.Test
import kotlin.test.assertEquals

class FoldersTest {
    @TempDir
    lateinit var root: File

    private fun contents(vararg paths: String) = paths.associateWith { it.toByteArray() }.toSortedMap()

    @Test
    fun `syncing removes what is stale, keeps what it is told to, and touches nothing that is right`() {
        root.syncTo(contents("same", "old/file", "becomes-folder", "becomes-file/inner", "node_modules/zod"))
        root.resolve("same").setLastModified(1000)

        root.syncTo(contents("same", "becomes-folder/inner", "becomes-file"), kept = setOf("node_modules"))

        assertEquals(listOf("becomes-file", "becomes-folder", "node_modules", "same"), root.list()!!.sorted())
        assertEquals(
            setOf("becomes-file", "becomes-folder/inner", "node_modules/zod", "same"),
            root.readContents().keys,
        )
        assertEquals(1000, root.resolve("same").lastModified())
    }

    @Test
    fun `syncing does not follow a link`() {
        val mine = root.resolve("mine").apply { syncTo(contents("precious")) }
        val output = root.resolve("output").apply { mkdirs() }
        Files.createSymbolicLink(output.toPath().resolve("link"), mine.toPath())

        output.syncTo(contents("new"))

        assertEquals(setOf("mine/precious", "output/new"), root.readContents().keys)
    }
}
