package studio.server

import io.ktor.server.cio.CIO
import io.ktor.server.engine.embeddedServer
import studio.model.apiJson
import studio.model.page

/** Serves the API. With the argument `schedule`, prints the schedule as JSON instead. */
fun main(arguments: Array<String>) {
    if ("schedule" in arguments) return println(apiJson.encodeToString(schedule.page()))

    val port = System.getenv("PORT")?.toInt() ?: 8080
    val billing = HttpBilling(System.getenv("BILLING_URL") ?: "http://127.0.0.1:8000")
    embeddedServer(CIO, port, host = "127.0.0.1") { routes(Bookings(billing)) }.start(wait = true)
}
