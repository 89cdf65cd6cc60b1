package studio.model

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

/**
 * A part of a longer list.
 *
 * @property total The length of the whole list.
 * @property nextOffset Where the next page starts, unless this is the last.
 */
@Zodable
@Serializable
data class Page<T>(val items: List<T>, val total: Int, val nextOffset: Int? = null)

fun <T> List<T>.page(offset: Int = 0, limit: Int = 20): Page<T> {
    val items = drop(offset).take(limit)
    return Page(items, total = size, nextOffset = (offset + items.size).takeIf { it < size })
}
