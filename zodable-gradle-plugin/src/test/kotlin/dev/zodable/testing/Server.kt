package dev.zodable.testing

import dev.zodable.support.gson
import java.io.File
import java.net.InetAddress
import java.net.ServerSocket
import java.net.Socket
import java.net.URI
import java.net.http.HttpClient
import java.net.http.HttpRequest
import java.net.http.HttpResponse
import java.security.MessageDigest
import java.util.Base64

private const val HOST = "127.0.0.1"

/** A server on a free loopback port, which is listening once it is constructed. */
class Server(folder: File, command: (port: Int) -> List<Any>) : AutoCloseable {
    private val port = ServerSocket(0, 0, InetAddress.getByName(HOST)).use { it.localPort }
    private val log = folder.resolve("server.log")
    private val process = ProcessBuilder(command(port).map(Any::toString))
        .directory(folder).redirectErrorStream(true).redirectOutput(log).start()

    val url = "http://$HOST:$port/"

    init {
        val deadline = System.nanoTime() + 180e9
        while (runCatching { Socket(HOST, port).close() }.isFailure) {
            if (!process.isAlive || System.nanoTime() > deadline) {
                close()
                error("The server did not start:\n${log.readText()}")
            }
            Thread.sleep(200)
        }
    }

    override fun close() {
        process.destroyForcibly().waitFor()
    }
}

/** Without uplinks, so it knows only what is published to it. */
fun verdaccio(folder: File): Server {
    folder.apply { mkdirs() }.resolve("config.yaml").writeText(
        """
        storage: ./storage
        auth: { htpasswd: { file: ./htpasswd } }
        web: { enable: false }
        packages: { "**": { access: ${'$'}all, publish: ${'$'}authenticated } }
        """.trimIndent(),
    )
    val script = checkout.resolve("zodable-gradle-plugin/node_modules/verdaccio/bin/verdaccio")
    return Server(folder) { port -> listOf("node", script, "--config", "./config.yaml", "--listen", "$HOST:$port") }
}

/** Signs up with Verdaccio and returns the new user's token. */
fun Server.npmToken(user: String): String {
    val request = HttpRequest.newBuilder(URI("$url-/user/org.couchdb.user:$user"))
        .header("Content-Type", "application/json")
        .PUT(HttpRequest.BodyPublishers.ofString("""{"name":"$user","password":"npm-password"}"""))
    val answer = HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString())
    return gson.fromJson(answer.body(), Map::class.java)["token"] as String
}

fun pypiserver(folder: File, user: String, password: String): Server {
    val digest = Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-1").digest(password.toByteArray()))
    folder.resolve("packages").mkdirs()
    folder.resolve("htpasswd").writeText("$user:{SHA}$digest\n")
    return Server(folder) { port ->
        listOf(venvBin.resolve("python"), "-m", "pypiserver", "run", "--interface", HOST, "--port", port) +
            listOf("--passwords", "htpasswd", "--disable-fallback", "packages")
    }
}
