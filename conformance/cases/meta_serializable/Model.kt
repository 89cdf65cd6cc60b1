package cases.meta_serializable

import dev.zodable.Zodable
import kotlinx.serialization.MetaSerializable
import kotlinx.serialization.Serializable

@MetaSerializable
@Target(AnnotationTarget.CLASS)
annotation class Api

@Serializable
sealed interface Signal

@Api
class Bell(val rings: Int) : Signal

@Api
abstract class Stamped {
    var at: Int = 0
}

@Zodable
@Api
class Alarm(val signal: Signal) : Stamped()
