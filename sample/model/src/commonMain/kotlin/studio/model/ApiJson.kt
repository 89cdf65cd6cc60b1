package studio.model

import kotlinx.serialization.json.Json
import kotlinx.serialization.modules.SerializersModule
import kotlinx.serialization.modules.contextual

/** The API's one `Json`. The build reads its settings and serializers, so the schemas follow it. */
val apiJson: Json = Json {
    classDiscriminator = "kind"
    ignoreUnknownKeys = true
    serializersModule = SerializersModule { contextual(IntRangeSerializer) }
}
