package cases.value_classes

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable @JvmInline
value class Sku(val raw: String)

@Zodable @Serializable @JvmInline
value class Aisle(private val number: Int)

@Zodable @Serializable
data class Bin(val top: Sku, val stock: Map<Sku, Int>, val nearby: Map<Aisle, List<Sku>>, val aisle: Aisle?)
