package studio.model

import dev.zodable.Zodable
import dev.zodable.constraints.Pattern
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

/** How a booking is paid. */
@Zodable
@Serializable
sealed interface Payment {
    /** By cash or card, on the day. */
    @Serializable
    @SerialName("door")
    data object AtTheDoor : Payment

    /** A gift voucher pays for one seat, and the rest is due on the day. */
    @Serializable
    @SerialName("voucher")
    data class Voucher(
        @Pattern("CLAY-[0-9]{4}", message = "A voucher code looks like CLAY-1234.")
        val code: String,
    ) : Payment
}
