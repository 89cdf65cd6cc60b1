package cases.zod_type

import dev.zodable.ZodType
import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable
@Serializable
data class Mail(
    @ZodType("z.string().min(1)", "ts") @ZodType("str", "py") val to: String,
    @ZodType("z.number()", "zod") val weight: Int,
)
