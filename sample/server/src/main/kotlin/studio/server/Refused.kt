package studio.server

import dev.zodable.constraints.Violation
import io.ktor.http.HttpStatusCode
import io.ktor.server.application.Application
import io.ktor.server.application.install
import io.ktor.server.plugins.BadRequestException
import io.ktor.server.plugins.statuspages.StatusPages
import io.ktor.server.response.respond
import kotlinx.serialization.SerializationException
import studio.server.api.Problem
import studio.server.api.Refusal

/** Ends a request with a [Refusal]. */
class Refused(val status: HttpStatusCode, val problems: List<Problem>) : RuntimeException() {
    constructor(status: HttpStatusCode, problem: Problem) : this(status, listOf(problem))
}

fun refuseIfAny(violations: List<Violation>) {
    val problems = violations.map { Problem(it.message, it.path.joinToString(".")) }
    if (problems.isNotEmpty()) throw Refused(HttpStatusCode.UnprocessableEntity, problems)
}

fun Application.answerRefusals() {
    val unreadable = Refusal(listOf(Problem("The request does not have the expected shape.")))
    install(StatusPages) {
        exception<Refused> { call, refused -> call.respond(refused.status, Refusal(refused.problems)) }
        exception<BadRequestException> { call, _ -> call.respond(HttpStatusCode.BadRequest, unreadable) }
        exception<SerializationException> { call, _ -> call.respond(HttpStatusCode.BadRequest, unreadable) }
    }
}
