package cases.hostile_docs

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

/** Lives in C:\units\Names, see """x""" and `${unit}`; ends in a quote" */
@Zodable @Serializable
data class Timer(
    /** Ends in a backslash \ */
    @Deprecated("use */10, not \"\"\" or \\N\nnor a second line") val every: Int,
    val mode: Mode,
)

/**
 * A nested /* comment */ and ''' quotes.
 */
@Zodable @Serializable
enum class Mode {
    /** "Once" \x */
    ONCE,

    @Deprecated("*/ gone")
    TWICE,
}
