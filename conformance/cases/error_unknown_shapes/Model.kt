package cases.error_unknown_shapes

import dev.zodable.ZodIgnore
import dev.zodable.Zodable

@Zodable
class Job(val worker: Thread, val onDone: () -> Unit, @ZodIgnore("rust") val name: String)
