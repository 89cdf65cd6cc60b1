package cases.names_of_builtins

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Object(val mass: Int)

@Zodable @Serializable
data class Function(val arity: Int)

@Zodable @Serializable
data class Field(val acres: Int)

@Zodable @Serializable
data class BaseModel(val trim: String)

@Zodable @Serializable
enum class Literal { TEXT, NUMBER }

@Zodable @Serializable
data class Toolbox(val thing: Object, val call: Function, val plot: Field, val car: BaseModel, val kind: Literal)
