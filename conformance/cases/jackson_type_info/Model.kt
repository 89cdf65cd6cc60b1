package cases.jackson_type_info

import com.fasterxml.jackson.annotation.JsonSubTypes
import com.fasterxml.jackson.annotation.JsonTypeInfo
import com.fasterxml.jackson.annotation.JsonTypeName
import dev.zodable.Zodable

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes(JsonSubTypes.Type(Pet.Dog::class, name = "dog"))
sealed interface Pet {
    sealed interface Furry : Pet

    @JsonTypeName("cat")
    data class Cat(val lives: Int) : Furry

    data object Dog : Furry

    class Fish : Pet
}

enum class Form { SQUARE, CIRCLE }

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXISTING_PROPERTY, property = "type")
@JsonSubTypes(JsonSubTypes.Type(Square::class, name = "SQUARE"), JsonSubTypes.Type(Circle::class, name = "CIRCLE"))
abstract class Shape(val type: Form)

data class Square(val side: Int) : Shape(Form.SQUARE)

data class Circle(val radius: Int) : Shape(Form.CIRCLE)

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
sealed interface Command {
    @JsonTypeName("move")
    data class Move(val to: Int) : Command
}

@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
sealed interface Tree {
    data class Leaf(val n: Int) : Tree
}

@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
sealed interface ByClass {
    class One : ByClass
}

@JsonTypeInfo(use = JsonTypeInfo.Id.MINIMAL_CLASS)
sealed interface ByMinimal {
    class Two : ByMinimal
}

@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
sealed interface Guess {
    data class Wide(val width: Int) : Guess

    data class Tall(val height: Int) : Guess
}

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
@JsonSubTypes(JsonSubTypes.Type(Truck::class, name = "truck"))
open class Vehicle(val wheels: Int)

class Truck(wheels: Int, val load: Int) : Vehicle(wheels)

@Zodable
data class Zoo(
    val pets: List<Pet>,
    val cat: Pet.Cat,
    val shape: Shape,
    val command: Command,
    val move: Command.Move,
    val pair: Tree,
    val byClass: ByClass,
    val byMinimal: ByMinimal,
    val guess: Guess,
    val vehicles: List<Vehicle>,
)
