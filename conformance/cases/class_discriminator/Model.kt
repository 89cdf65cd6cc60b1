@file:OptIn(ExperimentalSerializationApi::class)

package cases.class_discriminator

import dev.zodable.Zodable
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonClassDiscriminator

val json = Json { classDiscriminator = "kind" }

@Zodable @Serializable
sealed interface Prop

@Zodable @Serializable
@SerialName("vase")
data class Vase(val type: String) : Prop

@Zodable @Serializable
@JsonClassDiscriminator("op")
sealed interface Move

@Zodable @Serializable
@SerialName("hop")
data class Hop(val far: Int) : Move

@Zodable @Serializable
data class Scene(val prop: Prop, val move: Move?)
