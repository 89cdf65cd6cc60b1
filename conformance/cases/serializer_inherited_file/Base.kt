@file:UseSerializers(LongAsStringSerializer::class)

package cases.serializer_inherited_file

import kotlinx.serialization.Serializable
import kotlinx.serialization.UseSerializers
import kotlinx.serialization.builtins.LongAsStringSerializer

@Serializable abstract class Entity {
    var id: Long = 5
}
