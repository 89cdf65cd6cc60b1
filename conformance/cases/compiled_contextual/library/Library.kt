@file:UseContextualSerialization(BigDecimal::class)

package cases.compiled_contextual.library

import kotlinx.serialization.Serializable
import kotlinx.serialization.UseContextualSerialization
import java.math.BigDecimal

@Serializable
class Price(val net: BigDecimal, val steps: List<BigDecimal>)
