package studio.server.api

import dev.zodable.ZodReadOnly
import dev.zodable.ZodView
import dev.zodable.Zodable
import dev.zodable.constraints.Max
import dev.zodable.constraints.Min
import dev.zodable.constraints.Size
import kotlinx.serialization.EncodeDefault
import kotlinx.serialization.Serializable
import studio.model.Customer
import studio.model.Payment
import studio.model.WorkshopId
import kotlin.time.Clock
import kotlin.time.Instant
import kotlin.uuid.Uuid

/** Seats in one workshop. */
@Zodable
@ZodView("BookingPatch", pick = ["note", "reminder"], partial = true)
@Serializable
data class Booking(
    @ZodReadOnly @EncodeDefault
    val id: Uuid = Uuid.random(),
    @ZodReadOnly @EncodeDefault
    val bookedAt: Instant = Clock.System.now(),
    val workshopId: WorkshopId,
    val customer: Customer,
    val payment: Payment,
    @Min(1, message = "Book at least one seat.")
    @Max(4, message = "We have {value} wheels per booking.")
    val seats: Int = 1,
    /** Anything that the teacher should know. */
    @Size(max = 200, message = "Keep the note within {max} characters.")
    val note: String? = null,
    /** Whether to send an email on the day before. */
    val reminder: Boolean = true,
)
