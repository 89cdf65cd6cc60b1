@file:OptIn(ExperimentalSerializationApi::class)

package cases.sealed_two_discriminators

import dev.zodable.Zodable
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.JsonClassDiscriminator

@Serializable sealed interface Note

@Serializable
@JsonClassDiscriminator("kind")
sealed interface Alert

@Serializable
@SerialName("bell")
data class Bell(val volume: Int) :
    Note,
    Alert

@Zodable @Serializable
data class Root(val note: Note, val alert: Alert)
