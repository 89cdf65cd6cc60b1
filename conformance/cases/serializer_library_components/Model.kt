@file:OptIn(ExperimentalSerializationApi::class)

package cases.serializer_library_components

import dev.zodable.Zodable
import kotlinx.datetime.LocalDate
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.Serializable
import kotlinx.serialization.builtins.InstantComponentSerializer
import kotlin.time.Instant

@Zodable @Serializable
data class Root(
    @Serializable(with = kotlinx.datetime.serializers.LocalDateComponentSerializer::class) val parts: LocalDate,
    @Serializable(with = kotlinx.datetime.serializers.LocalDateIso8601Serializer::class) val iso: LocalDate,
    @Serializable(with = InstantComponentSerializer::class) val at: Instant,
    val unit: kotlinx.datetime.DateTimeUnit,
)
