package cases.typealiases

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

typealias Cents = Int
typealias Remark = String?
typealias ByName<V> = Map<String, V>
typealias Balances = ByName<List<Cents>>

@Zodable @Serializable
data class Ledger(val opening: Cents, val remark: Remark, val balances: Balances)
