package dev.zodable

import com.sun.net.httpserver.HttpServer
import dev.zodable.testing.checkout
import dev.zodable.testing.exec
import org.junit.jupiter.api.io.TempDir
import java.io.File
import java.net.InetSocketAddress
import kotlin.test.Test
import kotlin.test.assertEquals

/** Which Gradle `./gradlew` starts. Scripts that print their name stand in for both. */
class WrapperTest {
    @TempDir
    lateinit var root: File

    private fun script(path: String, line: String) = root.resolve(path).run {
        parentFile.mkdirs()
        writeText("#!/bin/sh\n$line\n")
        setExecutable(true)
    }

    private fun gradlew(downloadStatus: Int, fromCentral: String = ""): List<String> {
        for (path in listOf("gradlew", "gradle/central/fallback.sh")) checkout.resolve(path).copyTo(root.resolve(path))
        script("gradle/central/gradle", "echo central \"$@\"")
        script("jdk/bin/java", "echo wrapper")
        val site = HttpServer.create(InetSocketAddress("127.0.0.1", 0), 0)
        site.createContext("/") { it.sendResponseHeaders(downloadStatus, -1) }
        site.start()
        try {
            root.resolve("gradle/wrapper").apply { mkdirs() }.resolve("gradle-wrapper.properties")
                .writeText("distributionUrl=http\\://127.0.0.1:${site.address.port}/gradle-8.11.1-bin.zip\n")
            val variables = mapOf(
                "JAVA_HOME" to "$root/jdk",
                "GRADLE_USER_HOME" to "$root/home",
                "GRADLE_FROM_CENTRAL" to fromCentral,
                "no_proxy" to "127.0.0.1",
            )
            return root.exec("sh", "gradlew", "build", environment = variables).lines()
        } finally {
            site.stop(0)
        }
    }

    @Test
    fun `a distribution that can be downloaded is used`() = assertEquals(listOf("wrapper"), gradlew(200))

    @Test
    fun `an installed distribution is used offline`() {
        script("home/wrapper/dists/gradle-8.11.1-bin/hash/gradle-8.11.1-bin.zip.ok", "")
        assertEquals(listOf("wrapper"), gradlew(403))
    }

    @Test
    fun `otherwise it falls back, with one line of explanation`() {
        val starts = gradlew(403).map { it.substringBefore(",") }
        assertEquals(listOf("Cannot download gradle-8.11.1-bin", "central build"), starts)
    }

    @Test
    fun `GRADLE_FROM_CENTRAL skips the attempt`() =
        assertEquals(listOf("central build"), gradlew(200, fromCentral = "1"))
}
