package cases.sealed_generic_swapped

import dev.zodable.Zodable
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Serializable sealed class Either<out L, out R> {
    @Serializable
    @SerialName("left")
    data class Left<L>(val error: L) : Either<L, Nothing>()

    @Serializable
    @SerialName("right")
    data class Right<R>(val value: R) : Either<Nothing, R>()

    @Serializable
    @SerialName("both")
    data class Both<B, A>(val b: B, val a: A) : Either<A, B>()
}

@Zodable @Serializable
data class Root(val result: Either<String, Int>)
