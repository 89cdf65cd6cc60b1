@file:OptIn(ExperimentalSerializationApi::class)

package cases.sealed_discriminator

import dev.zodable.Zodable
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.JsonClassDiscriminator

@Zodable @Serializable
@JsonClassDiscriminator("op")
sealed class Move

@Zodable @Serializable
@SerialName("hop")
data class Hop(val far: Int) : Move()

@Zodable @Serializable
@SerialName("spin")
data class Spin(val type: String) : Move()
