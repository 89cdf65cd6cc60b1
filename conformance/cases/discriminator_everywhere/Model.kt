@file:OptIn(ExperimentalSerializationApi::class)

package cases.discriminator_everywhere

import dev.zodable.Zodable
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.ClassDiscriminatorMode
import kotlinx.serialization.json.Json

val json = Json {
    classDiscriminatorMode = ClassDiscriminatorMode.ALL_JSON_OBJECTS
    ignoreUnknownKeys = true
}

@Zodable @Serializable
sealed class Seat

@Zodable @Serializable
@SerialName("stool")
data class Stool(val legs: Int) : Seat()

@Zodable @Serializable
data class Nook(val a: Seat, val b: Stool, val notes: Map<String, Int>)
