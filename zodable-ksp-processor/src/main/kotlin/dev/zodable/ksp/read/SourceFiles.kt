package dev.zodable.ksp.read

import com.google.devtools.ksp.symbol.FileLocation
import com.google.devtools.ksp.symbol.KSClassDeclaration
import com.google.devtools.ksp.symbol.KSNode
import dev.zodable.ksp.model.Location
import dev.zodable.ksp.source.ClassDefaults
import dev.zodable.ksp.source.SourceDefaults
import java.io.File

/** What is known from the files themselves. Each is read at most once, and only when asked about. */
internal class SourceFiles(projectDir: File) {
    private val base = projectDir.canonicalFile
    private val relativePaths = HashMap<String, String>()
    private val defaults = HashMap<String, SourceDefaults?>()

    fun locationOf(node: KSNode): Location? {
        val (path, line) = node.location as? FileLocation ?: return null
        val relative = relativePaths.getOrPut(path) {
            File(path).run { parentFile.canonicalFile.resolve(name) }.relativeToOrSelf(base).invariantSeparatorsPath
        }
        return Location(relative, line)
    }

    fun defaultsOf(declaration: KSClassDeclaration): ClassDefaults? {
        val path = declaration.containingFile?.filePath ?: return null
        val file = defaults.getOrPut(path) { File(path).takeIf(File::isFile)?.let { SourceDefaults(it.readText()) } }
        return file?.get(declaration.name.removePrefix("${declaration.packageName.asString()}."))
    }
}
