package dev.zodable.testing

import dev.zodable.support.findOnPath
import dev.zodable.support.runProcess
import java.io.File
import java.nio.file.Files
import java.time.Duration
import java.util.zip.ZipFile
import kotlin.test.assertEquals

val checkout = File(System.getProperty("checkout"))
val venvBin = checkout.resolve(".venv/bin")

/** Runs a command that must succeed, and returns what it printed. */
fun File.exec(vararg command: Any, environment: Map<String, String> = emptyMap()): String {
    mkdirs()
    val finished = runProcess(command.map(Any::toString), this, environment, Duration.ofMinutes(5))
    assertEquals(0, finished.status, finished.output)
    return finished.output.trim()
}

fun File.npmInstall(vararg arguments: Any) {
    apply { mkdirs() }.resolve("package.json").writeText("{}")
    exec("npm", "install", "--no-audit", "--no-fund", "--no-update-notifier", *arguments)
}

/** Installs into this folder, where [python] finds it. Pydantic comes from the repository's environment. */
fun File.pipInstall(vararg arguments: Any) {
    val options = arrayOf("--isolated", "--disable-pip-version-check", "install", "--no-deps", "--target", ".")
    exec(venvBin.resolve("python"), "-m", "pip", *options, *arguments)
}

fun File.node(script: String) = exec("node", "--input-type=module", "--eval", script)

fun File.python(script: String) = exec(venvBin.resolve("python"), "-W", "error", "-c", script)

fun File.zipEntries() = ZipFile(this).use { zip -> zip.entries().toList().map { it.name } }

fun File.tarEntries() = parentFile.exec("tar", "-tzf", name).lines()

/** All the text below this folder, but for archives. */
fun File.allText() = walk().filter { it.isFile && it.extension !in setOf("gz", "whl") }.joinToString { it.readText() }

/** A `PATH` in `folder` with every program of the real one and the `extra` ones, but none whose name is `hidden`. */
fun pathWithout(folder: File, hidden: Regex, vararg extra: File): String {
    val names = System.getenv("PATH").split(File.pathSeparator).flatMap { File(it).list().orEmpty().toList() }
    val programs = names.distinct().filterNot(hidden::matches).mapNotNull(::findOnPath) + extra
    folder.mkdirs()
    for (program in programs) Files.createSymbolicLink(folder.resolve(program.name).toPath(), program.toPath())
    return folder.path
}
