package legacy

import dev.zodable.ZodImport
import dev.zodable.ZodType
import dev.zodable.Zodable

@Zodable
@ZodImport("Id", "ids")
@ZodImport("Weight", "units")
@ZodImport("Money", "money")
data class Account(
    @ZodType("IdSchema") val id: String,
    @ZodType("WeightSchema") val weight: String,
    @ZodType("MoneySchema") val balance: String,
)
