package studio.server.api

import dev.zodable.Direction
import dev.zodable.Zodable
import kotlinx.serialization.Serializable

/** The body of every error response. */
@Zodable(direction = Direction.RESPONSE)
@Serializable
data class Refusal(val problems: List<Problem>)

/** @property path The keys that lead to the value, as in `customer.email`. Empty for the request as a whole. */
@Serializable
data class Problem(val message: String, val path: String = "")
