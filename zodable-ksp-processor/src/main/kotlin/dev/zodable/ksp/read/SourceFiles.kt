package dev.zodable.ksp.read

import com.google.devtools.ksp.symbol.FileLocation
import com.google.devtools.ksp.symbol.KSClassDeclaration
import com.google.devtools.ksp.symbol.KSNode
import dev.zodable.ksp.model.Location
import dev.zodable.ksp.source.ClassText
import dev.zodable.ksp.source.SourceText
import java.io.File

/** What is known from the files themselves. Each is read at most once, and only when asked about. */
internal class SourceFiles(projectDir: File) {
    private val base = projectDir.canonicalFile
    private val relativePaths = HashMap<String, String>()
    private val texts = HashMap<String, SourceText?>()

    fun locationOf(node: KSNode): Location? {
        val (path, line) = node.location as? FileLocation ?: return null
        val relative = relativePaths.getOrPut(path) {
            File(path).run { parentFile.canonicalFile.resolve(name) }.relativeToOrSelf(base).invariantSeparatorsPath
        }
        return Location(relative, line)
    }

    fun textOf(declaration: KSClassDeclaration): ClassText? {
        val path = declaration.containingFile?.filePath?.takeUnless { declaration.isJava } ?: return null
        val file = texts.getOrPut(path) { File(path).takeIf(File::isFile)?.let { SourceText(it.readText()) } }
        return file?.get(declaration.name.removePrefix("${declaration.packageName.asString()}."))
    }
}
