package cases.unannotated_reachable

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

enum class Cup { SMALL, LARGE }

@Serializable @JvmInline
value class Table(val number: Int)

@Serializable data class Drink(val cup: Cup)

@Serializable sealed interface Payment

@Serializable
@SerialName("cash")
data object Cash : Payment

@Serializable
@SerialName("card")
data class Card(val last4: String) : Payment

@Zodable @Serializable
data class Order(val table: Table, val drinks: List<Drink>, val payment: Payment)
