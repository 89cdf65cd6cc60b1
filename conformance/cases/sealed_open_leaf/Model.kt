package cases.sealed_open_leaf

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Serializable sealed class Vehicle

@Serializable
@SerialName("car")
open class Car(val seats: Int) : Vehicle()

@Serializable
@SerialName("boat")
abstract class Boat : Vehicle()

class Ghost : Vehicle()

@Zodable @Serializable
data class Root(val vehicle: Vehicle)
