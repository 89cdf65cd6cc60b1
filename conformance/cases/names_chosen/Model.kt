package cases.names_chosen

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable(name = "Purchaser")
@Serializable
data class Buyer(val name: String)

@Serializable
sealed interface Goods

@Serializable
data class Item(val price: Int) : Goods

@Zodable
@Serializable
data class Sale(val buyer: Buyer, val goods: Goods)
