package studio.server

import kotlinx.datetime.LocalDateTime
import studio.model.Cents
import studio.model.Level
import studio.model.Workshop
import studio.model.WorkshopId
import kotlin.time.Duration.Companion.hours
import kotlin.time.Duration.Companion.minutes

val schedule: List<Workshop> = listOf(
    Workshop(
        id = WorkshopId("first-bowl"),
        title = "Your first bowl",
        startsAt = LocalDateTime(2030, 5, 4, 10, 0),
        duration = 150.minutes,
        price = Cents(4500),
        groupSize = 2..8,
    ),
    Workshop(
        id = WorkshopId("glazing"),
        title = "An evening of glazes",
        startsAt = LocalDateTime(2030, 5, 9, 18, 30),
        duration = 2.hours,
        price = Cents(3850),
        groupSize = 4..12,
    ),
    Workshop(
        id = WorkshopId("raku"),
        title = "Raku firing",
        startsAt = LocalDateTime(2030, 5, 18, 9, 0),
        duration = 6.hours,
        price = Cents(12000),
        groupSize = 3..6,
        level = Level.ADVANCED,
    ),
)
