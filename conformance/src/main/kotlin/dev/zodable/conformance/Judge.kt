package dev.zodable.conformance

import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import java.io.File

/** A real library, which says what a server makes of a text. */
fun interface Judge {
    fun answer(question: Question): Answer
}

/** By the names that a case lists under `judges`. */
private val JUDGES: Map<String, Judge> = mapOf(
    "kotlinx" to KotlinxJudge,
    "hibernate" to HibernateJudge,
    "jackson2" to Jackson2Judge,
    "jackson3" to Jackson3Judge,
)

/**
 * @property text Null asks for the case's own `values`.
 * @property stripsUnknownKeys The packages take an unknown key, whatever the server does.
 * @property forgivesAbsentNulls The packages take an absent key for a null, whatever the server does.
 */
@Serializable
class Question(
    val judge: String,
    val case: String,
    val root: String,
    val text: String? = null,
    val stripsUnknownKeys: Boolean,
    val forgivesAbsentNulls: Boolean,
) {
    val rootClass: Class<*> get() = Class.forName("cases.$case.$root")

    /** A top-level property of the case's `Model.kt`, if it declares one of that name. */
    fun declared(name: String): Any? = try {
        Class.forName("cases.$case.ModelKt").getMethod("get" + name.replaceFirstChar(Char::uppercase)).invoke(null)
    } catch (_: ClassNotFoundException) {
        null
    } catch (_: NoSuchMethodException) {
        null
    }
}

/**
 * @property written What the server writes for the value that it read.
 * @property meaning That value with every default and null spelled out.
 * @property refused Why the server does not take the text.
 * @property tolerated The packages take the refused text on purpose.
 * @property values What the server writes for each of the case's `values`.
 * @property violations The rules that the refused value breaks.
 * @property broken The judge itself failed.
 */
@Serializable
class Answer(
    val written: String? = null,
    val meaning: String? = null,
    val refused: String? = null,
    val tolerated: Boolean = false,
    val values: List<String> = emptyList(),
    val violations: List<BrokenRule> = emptyList(),
    val broken: String? = null,
)

/** Answers the questions in the first file, in order, in the second. */
fun main(files: Array<String>) {
    val answers = Json.decodeFromString<List<Question>>(File(files[0]).readText()).map { question ->
        runCatching { JUDGES.getValue(question.judge).answer(question) }.getOrElse { Answer(broken = it.toString()) }
    }
    File(files[1]).writeText(Json.encodeToString(answers))
}
