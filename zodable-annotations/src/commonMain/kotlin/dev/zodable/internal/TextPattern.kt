package dev.zodable.internal

/** A Java pattern that must match a whole string. [flags] are the letters of Java's `(?imsx)`. */
@InternalZodableApi
public class TextPattern(regexp: String, flags: String = "") {
    private val regex by lazy {
        if (isJavaScript) {
            // JavaScript has no `(?i)`, and Kotlin's `matches` there does not try a second alternative.
            val leading = LEADING_FLAGS.find(regexp)
            val letters = flags + leading?.groupValues?.get(1).orEmpty()
            val options = setOfNotNull(
                RegexOption.IGNORE_CASE.takeIf { 'i' in letters },
                RegexOption.MULTILINE.takeIf { 'm' in letters },
            )
            val body = regexp.removePrefix(leading?.value.orEmpty())
            Regex("(?${if ('s' in letters) "s" else ""}:$body)(?![\\s\\S])", options)
        } else {
            Regex(if (flags.isEmpty()) regexp else "(?$flags)$regexp")
        }
    }

    public fun matches(text: CharSequence): Boolean = regex.matches(text)
}

private val LEADING_FLAGS = Regex("""^\(\?([imsu]+)\)""")
private val isJavaScript = runCatching { Regex("(?i)a") }.isFailure
