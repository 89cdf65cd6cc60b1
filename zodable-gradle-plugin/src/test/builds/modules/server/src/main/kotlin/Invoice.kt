package server

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import plain.Note
import shared.Buyer
import tax.Tax

val apiJson = Json { encodeDefaults = true }

@Zodable
@Serializable
data class Invoice(val buyer: Buyer, val tax: Tax, val note: Note, val total: Cents)

@JvmInline
@Serializable
value class Cents(val amount: Int)
