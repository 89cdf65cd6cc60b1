package cases.zod_override

import dev.zodable.ZodOverrideSchema
import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable
@Serializable
@ZodOverrideSchema("export const BedSchema = z.object({ rows: z.number() })", "ts")
@ZodOverrideSchema("class Bed(BaseModel):\n    rows: int", "py")
data class Bed(val rows: Int)

@Zodable
@Serializable
data class Garden(val beds: List<Bed>)
