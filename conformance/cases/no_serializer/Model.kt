package cases.no_serializer

import dev.zodable.Zodable
import java.time.OffsetDateTime
import java.util.UUID

@Zodable
data class Trip(val id: UUID, val leaves: OffsetDateTime, val by: Vehicle, val note: String?)

sealed interface Vehicle

data class Bus(val line: Int) : Vehicle

data object Foot : Vehicle
