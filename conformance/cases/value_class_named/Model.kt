package cases.value_class_named

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Serializable @JvmInline
value class Sku(val raw: String)

@Serializable @JvmInline
value class Row(val number: Int)

@Serializable @JvmInline
value class Stars(val count: Int?)

@Serializable @JvmInline
value class Nest(val inner: List<Nest>)

@Zodable @Serializable
data class Root(val sku: Sku, val rows: Map<Row, Sku>, val stars: Stars, val nest: Nest)
