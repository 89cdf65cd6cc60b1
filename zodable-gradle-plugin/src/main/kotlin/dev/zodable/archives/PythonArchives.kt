package dev.zodable.archives

import dev.zodable.engine.Identity
import dev.zodable.support.Contents
import java.io.ByteArrayOutputStream
import java.security.MessageDigest
import java.time.LocalDateTime
import java.util.Base64
import java.util.zip.ZipEntry
import java.util.zip.ZipOutputStream

/** The generator's file of core metadata, which belongs in the archives alone. */
internal const val PKG_INFO = "PKG-INFO"

private const val WHEEL = "Wheel-Version: 1.0\nGenerator: zodable\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
private val MODIFIED = LocalDateTime.of(1980, 2, 1, 0, 0)

/** The wheel and the sdist of a generated Python project, by file name. */
internal fun pythonArchives(identity: Identity, project: Contents): Map<String, ByteArray> {
    val stem = "${identity.pipName.replace(Regex("[-_.]+"), "_")}-${identity.pipVersion}"
    val installed = project.filterKeys { it.startsWith("${identity.pythonModule}/") } + mapOf(
        "$stem.dist-info/METADATA" to project.getValue(PKG_INFO),
        "$stem.dist-info/WHEEL" to WHEEL.toByteArray(),
    )
    val recordPath = "$stem.dist-info/RECORD"
    return mapOf(
        "$stem-py3-none-any.whl" to zip(installed + (recordPath to record(installed, recordPath))),
        "$stem.tar.gz" to tarball(stem, project),
    )
}

private fun record(files: Map<String, ByteArray>, ownPath: String): ByteArray {
    val base64 = Base64.getUrlEncoder().withoutPadding()
    val sha256 = MessageDigest.getInstance("SHA-256")
    val rows = files.map { (path, data) -> "$path,sha256=${base64.encodeToString(sha256.digest(data))},${data.size}\n" }
    return (rows + "$ownPath,,\n").joinToString("").toByteArray()
}

private fun zip(files: Map<String, ByteArray>): ByteArray = ByteArrayOutputStream().also { bytes ->
    ZipOutputStream(bytes).use { zip ->
        for ((path, data) in files) {
            zip.putNextEntry(ZipEntry(path).apply { timeLocal = MODIFIED })
            zip.write(data)
        }
    }
}.toByteArray()
