package cases.docs

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

/**
 * A book on a shelf.
 *
 * @property title As printed on the spine.
 */
@Zodable
@Serializable
data class Book(
    val title: String,
    /** How it is bound. */
    val binding: Binding,
    @Deprecated("Use the catalogue.") val shelf: Int = 0,
)

/** What holds the pages together. */
enum class Binding {
    /** Glued. */
    PAPERBACK,
    HARDCOVER,
}
