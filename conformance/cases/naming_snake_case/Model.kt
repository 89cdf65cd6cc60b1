@file:OptIn(ExperimentalSerializationApi::class)

package cases.naming_snake_case

import dev.zodable.Zodable
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonNamingStrategy

val json = Json { namingStrategy = JsonNamingStrategy.SnakeCase }

@Zodable @Serializable
enum class Cabin { upperDeck, }

@Zodable @Serializable
sealed interface Fare

@Zodable @Serializable
@SerialName("dayPass")
data class DayPass(val validHours: Int) : Fare

@Zodable @Serializable
data class Trip(
    val startGate: String,
    val ticketURLPath: String? = null,
    @SerialName("seatRow") val row: Int? = null,
    val leg2Cabin: Cabin? = null,
    val faresByName: Map<String, Fare> = emptyMap(),
)
