package dev.zodable.archives

import dev.zodable.support.Contents
import java.io.ByteArrayOutputStream
import java.io.OutputStream
import java.util.zip.GZIPOutputStream

// Commons Compress would put four more jars on users' build classpaths, where other plugins need other versions of them.

private const val BLOCK = 512
private const val NAME_LENGTH = 100

/** The moment that npm gives all entries: 26 October 1985. Some tools take zero for a missing time. */
private const val MODIFIED = 499_162_500L

/** A gzipped POSIX tar archive with `contents` under `root`. It depends on nothing but its arguments. */
internal fun tarball(root: String, contents: Contents): ByteArray = ByteArrayOutputStream().also { bytes ->
    GZIPOutputStream(bytes, 1 shl 16).use { tar ->
        for ((relative, data) in contents) {
            val path = "$root/$relative"
            val plain = path.map { if (it in ' '..'~') it else '_' }.joinToString("").takeLast(NAME_LENGTH)
            if (plain != path) tar.writeEntry("PaxHeader", 'x', paxRecord("path", path))
            tar.writeEntry(plain, '0', data)
        }
        tar.write(ByteArray(2 * BLOCK))
    }
}.toByteArray()

/** A record begins with its own length, those digits included. */
private fun paxRecord(key: String, value: String): ByteArray {
    val body = " $key=$value\n".toByteArray()
    val length = generateSequence(body.size) { it + 1 }.first { it == body.size + "$it".length }
    return "$length".toByteArray() + body
}

private fun OutputStream.writeEntry(name: String, type: Char, data: ByteArray) {
    val header = ByteArray(BLOCK)
    fun text(offset: Int, value: String) = value.toByteArray().copyInto(header, offset)
    fun octal(offset: Int, digits: Int, value: Long) = text(offset, value.toString(8).padStart(digits, '0') + '\u0000')

    text(0, name)
    text(100, "0000644") // mode
    octal(108, 7, 0) // owner
    octal(116, 7, 0) // group
    octal(124, 11, data.size.toLong())
    octal(136, 11, MODIFIED)
    text(148, " ".repeat(8)) // the checksum counts its own field as spaces
    text(156, "$type")
    text(257, "ustar\u000000")
    octal(148, 6, header.sumOf { it.toLong() })

    write(header)
    write(data)
    write(ByteArray((-data.size).mod(BLOCK)))
}
