package cases.serializer_inherited_file

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
class Root(val count: Long) : Entity()
