package cases.serializer_external

import dev.zodable.Zodable
import kotlinx.serialization.Serializable
import kotlinx.serialization.Serializer

class Size(val width: Int, val height: Int)

@Serializer(forClass = Size::class)
object SizeSerializer

@Zodable
@Serializable
class Photo(@Serializable(SizeSerializer::class) val size: Size)
