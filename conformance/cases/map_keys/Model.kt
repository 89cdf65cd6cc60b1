package cases.map_keys

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Census(val byAge: Map<Int, String>, val byId: Map<Long, Int>, val byVote: Map<Boolean, Int>)
