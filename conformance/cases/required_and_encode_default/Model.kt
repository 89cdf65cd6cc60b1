@file:OptIn(ExperimentalSerializationApi::class)

package cases.required_and_encode_default

import dev.zodable.Zodable
import kotlinx.serialization.EncodeDefault
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.Required
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Dial(
    @EncodeDefault val step: Int = 1,
    @Required val top: Int = 9,
    @EncodeDefault(EncodeDefault.Mode.NEVER) val unit: String = "dB",
)
