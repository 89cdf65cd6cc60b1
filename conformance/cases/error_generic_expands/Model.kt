package cases.error_generic_expands

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Serializable
data class Floor<T>(val item: T, val above: Floor<List<T>>? = null)

@Zodable
@Serializable
data class Tower(val ground: Floor<Int>)
