package shop

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable
@Serializable
data class Order(val orderId: Int, val buyer: Customer, val items: List<Item>)

@Serializable
data class Customer(val contactEmail: String)

@Serializable
data class Item(
    /** Größe in cm 📏 */
    val size: Int,
)
