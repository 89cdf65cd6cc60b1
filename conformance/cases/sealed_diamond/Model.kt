package cases.sealed_diamond

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Zodable @Serializable
sealed interface Animal

@Zodable @Serializable
sealed interface Flier : Animal

@Zodable @Serializable
sealed interface Swimmer : Animal

@Zodable @Serializable
@SerialName("duck")
data class Duck(val eggs: Int) :
    Flier,
    Swimmer

@Zodable @Serializable
@SerialName("moth")
data object Moth : Flier

@Zodable @Serializable
@SerialName("carp")
data class Carp(val scales: Int) : Swimmer

@Zodable @Serializable
data class Pond(val all: List<Animal>, val above: Flier, val below: Swimmer)
