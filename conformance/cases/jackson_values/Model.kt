package cases.jackson_values

import com.fasterxml.jackson.annotation.JsonAlias
import com.fasterxml.jackson.annotation.JsonProperty
import com.fasterxml.jackson.annotation.JsonValue
import dev.zodable.Zodable

enum class Level {
    LOW,

    @JsonProperty("high")
    @JsonAlias("top")
    HIGH,
}

enum class Fit(@JsonValue val code: String) { SMALL("s"), LARGE("l") }

interface Coded {
    @get:JsonValue
    val number: Int
}

enum class Rank(override val number: Int) : Coded { FIRST(10), SECOND(20) }

enum class Side {
    NORTH,
    SOUTH,
    ;

    @JsonValue
    fun text(): String = name.lowercase()
}

data class Mail(@get:JsonValue val text: String)

@JvmInline
value class Id(val text: String)

@Zodable
data class Item(
    val plain: Level = Level.HIGH,
    val byField: Fit = Fit.LARGE,
    val byGetter: Rank,
    val byFunction: Side,
    val email: Mail,
    val id: Id,
    val counts: Map<Level, Int>,
    val sizes: Map<Fit, Int>,
)
