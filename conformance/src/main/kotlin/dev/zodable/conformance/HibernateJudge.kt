package dev.zodable.conformance

import jakarta.validation.ElementKind
import jakarta.validation.Validation
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import kotlinx.serialization.serializer

/** @property path Property names, indexes and keys, joined by dots. */
@Serializable
class BrokenRule(val path: String, val message: String)

/** kotlinx.serialization, and then Hibernate Validator. */
object HibernateJudge : Judge {
    private val validator by lazy { Validation.buildDefaultValidatorFactory().validator }

    override fun answer(question: Question): Answer {
        val answer = KotlinxJudge.answer(question)
        val text = question.text?.takeIf { answer.meaning != null } ?: return answer
        val json = question.declared("json") as Json? ?: Json
        return refusalOf(json.decodeFromString(json.serializersModule.serializer(question.rootClass), text)) ?: answer
    }

    /** Null if the value keeps every rule. */
    fun refusalOf(value: Any): Answer? {
        val violations = validator.validate(value).map { violation ->
            val steps = violation.propertyPath.flatMap { node ->
                listOfNotNull(node.index ?: node.key, node.name.takeIf { node.kind == ElementKind.PROPERTY })
            }
            BrokenRule(steps.joinToString("."), violation.message)
        }
        return violations.firstOrNull()?.let { Answer(refused = "${it.path}: ${it.message}", violations = violations) }
    }
}
