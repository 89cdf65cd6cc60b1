package cases.zod_ignore

import dev.zodable.ZodIgnore
import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable
@Serializable
class Login(val user: String, @ZodIgnore val trace: List<String> = emptyList())
