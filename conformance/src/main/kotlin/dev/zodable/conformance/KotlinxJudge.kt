package dev.zodable.conformance

import kotlinx.serialization.json.Json
import kotlinx.serialization.serializer

/** kotlinx.serialization, with the case's top-level `json` if it has one. */
object KotlinxJudge : Judge {
    override fun answer(question: Question): Answer {
        val json = question.declared("json") as Json? ?: Json
        val serializer = json.serializersModule.serializer(question.rootClass)
        val text = question.text
        if (text == null) {
            val values = question.declared("values") as List<*>
            return Answer(values = values.map { json.encodeToString(serializer, it!!) })
        }
        val value = try {
            json.decodeFromString(serializer, text)
        } catch (refusal: Exception) {
            val asPackages = Json(json) {
                if (question.stripsUnknownKeys) ignoreUnknownKeys = true
                if (question.forgivesAbsentNulls) explicitNulls = false
            }
            val tolerated = runCatching { asPackages.decodeFromString(serializer, text) }.isSuccess
            return Answer(refused = refusal.toString().lines().first(), tolerated = tolerated)
        }
        val inFull = Json(json) {
            encodeDefaults = true
            explicitNulls = true
        }
        return Answer(json.encodeToString(serializer, value), inFull.encodeToString(serializer, value))
    }
}
