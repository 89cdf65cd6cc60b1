package cases.primitive_arrays

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
class Blob(
    val bytes: ByteArray,
    val ints: IntArray,
    val reals: DoubleArray,
    val flags: BooleanArray,
    val chars: CharArray,
)
