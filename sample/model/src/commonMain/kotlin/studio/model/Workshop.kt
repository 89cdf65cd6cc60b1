package studio.model

import dev.zodable.Zodable
import dev.zodable.constraints.Pattern
import dev.zodable.constraints.PositiveOrZero
import kotlinx.datetime.LocalDateTime
import kotlinx.serialization.Contextual
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlin.jvm.JvmInline
import kotlin.time.Duration

/**
 * One session in the studio's schedule.
 *
 * @property startsAt By the studio's clock.
 * @property price For one seat.
 * @property groupSize How many people the session needs, and how many it can take.
 */
@Zodable
@Serializable
data class Workshop(
    val id: WorkshopId,
    val title: String,
    val startsAt: LocalDateTime,
    val duration: Duration,
    val price: Cents,
    @Contextual val groupSize: IntRange,
    val level: Level = Level.BEGINNER,
)

/** A workshop's name in URLs, such as `first-bowl`. */
@JvmInline
@Serializable
@Pattern("[a-z0-9-]+", message = "Choose a workshop.")
value class WorkshopId(val value: String)

/** An amount in euro cents. */
@JvmInline
@Serializable
@PositiveOrZero
value class Cents(val value: Int)

/** The experience that a workshop expects. */
@Serializable
enum class Level {
    @SerialName("beginner")
    BEGINNER,

    @SerialName("advanced")
    ADVANCED,
}
