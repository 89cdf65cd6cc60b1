package dev.zodable.support

import java.io.File
import java.nio.file.Files
import java.nio.file.LinkOption
import java.util.SortedMap

/** Files by relative path with forward slashes, in an order that is the same everywhere. */
internal typealias Contents = SortedMap<String, ByteArray>

/** Reads every file below this folder, but for the files and folders whose names are `skipped`. */
internal fun File.readContents(skipped: (name: String) -> Boolean = { false }): Contents = walk()
    .onEnter { it == this || !skipped(it.name) }
    .filter { it.isFile && !skipped(it.name) }
    .associateTo(sortedMapOf()) { it.relativeTo(this).invariantSeparatorsPath to it.readBytes() }

/**
 * Makes this folder hold exactly `contents`, beside the top-level entries that are `kept`. A file that is already right
 * is not touched, so that watchers reload no more than what changed.
 */
internal fun File.syncTo(contents: Contents, kept: Set<String> = emptySet()) {
    mkdirs()
    for (child in listFiles().orEmpty()) {
        if (child.name !in kept) child.removeStale(child.name, contents.keys)
    }
    for ((path, bytes) in contents) resolve(path).writeIfChanged(bytes)
}

internal fun File.writeIfChanged(bytes: ByteArray) {
    if (length() == bytes.size.toLong() && isFile && readBytes().contentEquals(bytes)) return
    parentFile.mkdirs()
    writeBytes(bytes)
}

/** Links are removed, never followed: they may lead to a user's own files. */
private fun File.removeStale(path: String, wanted: Set<String>) {
    if (Files.isDirectory(toPath(), LinkOption.NOFOLLOW_LINKS)) {
        for (child in listFiles().orEmpty()) child.removeStale("$path/${child.name}", wanted)
        if (list().isNullOrEmpty()) delete()
    } else if (path !in wanted || Files.isSymbolicLink(toPath())) {
        Files.delete(toPath())
    }
}
