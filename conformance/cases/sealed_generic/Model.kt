package cases.sealed_generic

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Zodable @Serializable
sealed interface Outcome<out T>

@Zodable @Serializable
@SerialName("found")
data class Found<T>(val value: T) : Outcome<T>

@Zodable @Serializable
@SerialName("failed")
data class Failed(val code: Int) : Outcome<Nothing>

@Zodable @Serializable
@SerialName("waiting")
data object Waiting : Outcome<Nothing>

@Zodable @Serializable
data class Lookup(val room: Outcome<String>, val floors: List<Outcome<Int>>)
