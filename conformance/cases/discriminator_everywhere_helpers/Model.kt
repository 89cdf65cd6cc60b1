@file:OptIn(ExperimentalSerializationApi::class)

package cases.discriminator_everywhere_helpers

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

@Serializable data object Ack

@Serializable
@SerialName("box")
data class Box<T>(val item: T)

@Serializable @JvmInline
value class Wrapped(val box: Box<Int>)

@Zodable @Serializable
data class Root(val pair: Pair<Int, Unit>, val ack: Ack, val box: Box<Int>, val wrapped: Wrapped)
