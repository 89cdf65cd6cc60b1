package dev.zodable.archives

import java.text.Normalizer

/**
 * The name that `npm pack` gives the package. Gradle needs a task's outputs before any task runs, so this repeats how
 * the generator's `settings/identity.ts` makes the two settings valid.
 */
internal fun npmArchiveName(packageName: String, packageVersion: String): String {
    val parts = Regex("@([^/]+)/(.+)").matchEntire(packageName)?.destructured?.toList() ?: listOf(packageName)
    return "${parts.joinToString("-", transform = ::slug)}-${semanticVersion(packageVersion)}.tgz"
}

private fun slug(name: String): String = Normalizer.normalize(name, Normalizer.Form.NFKD)
    .replace(Regex("[\u0300-\u036f]"), "")
    .lowercase()
    .replace(Regex("[^a-z0-9._-]+"), "-")
    .trim('.', '_', '-')
    .ifEmpty { "zodable-types" }

private fun semanticVersion(text: String): String {
    val parts = Regex("""v?(\d+(?:\.\d+)*)?([^+]*)\+?(.*)""", RegexOption.DOT_MATCHES_ALL)
    val (release, qualifier, build) = parts.find(if (text == "unspecified") "" else text.trim())!!.destructured
    val numbers = words(release)
    return (numbers + List(3) { "0" }).take(3).joinToString(".") +
        suffix("-", numbers.drop(3) + words(qualifier)) +
        suffix("+", words(build))
}

private fun words(text: String): List<String> =
    Regex("[A-Za-z0-9]+").findAll(text).map { it.value.replace(Regex("""^0+(?=\d+$)"""), "") }.toList()

private fun suffix(mark: String, words: List<String>): String =
    if (words.isEmpty()) "" else words.joinToString(".", mark)
