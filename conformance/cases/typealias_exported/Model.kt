package cases.typealias_exported

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable typealias Remark = String?

@Zodable typealias Grid<T> = List<List<T>>

@Zodable @Serializable
data class Root(val remark: Remark, val grid: Grid<Remark>, val spare: Grid<Int>? = null)
