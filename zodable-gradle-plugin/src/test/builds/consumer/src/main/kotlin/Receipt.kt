package consumer

@dev.zodable.Zodable
data class Receipt(val buyer: shared.Buyer, val rate: tax.Tax)
