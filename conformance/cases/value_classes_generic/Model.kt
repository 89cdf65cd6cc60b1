package cases.value_classes_generic

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable @JvmInline
value class Id<T>(val raw: T)

@Zodable @Serializable @JvmInline
value class Titles(val all: List<String>)

@Zodable @Serializable @JvmInline
value class Rating(val stars: Int?)

@Zodable @Serializable @JvmInline
value class Owner(val id: Id<String>)

@Zodable @Serializable
data class Shelf(val id: Id<Int>, val titles: Titles, val rating: Rating, val owner: Owner)
