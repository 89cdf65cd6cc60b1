package dev.zodable

import dev.zodable.testing.Scenario
import dev.zodable.testing.TestBuild
import dev.zodable.testing.checkout
import dev.zodable.testing.exec
import dev.zodable.testing.node
import dev.zodable.testing.npmInstall
import dev.zodable.testing.npmToken
import dev.zodable.testing.pathWithout
import dev.zodable.testing.pipInstall
import dev.zodable.testing.pypiserver
import dev.zodable.testing.python
import dev.zodable.testing.tarEntries
import dev.zodable.testing.venvBin
import dev.zodable.testing.verdaccio
import org.junit.jupiter.api.AutoClose
import org.junit.jupiter.api.Order
import java.nio.file.Files
import kotlin.test.Test
import kotlin.test.assertContains
import kotlin.test.assertEquals
import kotlin.test.assertFalse
import kotlin.test.assertTrue

private const val PASSWORD = "correct-horse-battery"
private val PUBLISH = arrayOf(":api:publishZodablePackage", ":api:publishPydantablePackage")

/** Everything that starts npm, twine or uv. */
class PublishingTest : Scenario() {
    private val build = TestBuild("publishing", workspace.resolve("publishing"))

    @AutoClose
    private val npm = verdaccio(workspace.resolve("verdaccio"))

    @AutoClose
    private val pypi = pypiserver(workspace.resolve("pypiserver"), "ada", PASSWORD)

    private val token by lazy { npm.npmToken("ada") }

    private fun options() = arrayOf("-Pnpm=${npm.url}", "-Ppypi=${pypi.url}", "-Pzodable.pypiUsername=ada")

    private fun environment(uploader: String): Map<String, String> {
        val bin = Files.createTempDirectory(workspace.toPath(), "bin").toFile()
        val path = pathWithout(bin, Regex("twine|uv"), venvBin.resolve(uploader))
        return mapOf("PATH" to path, "ZODABLE_NPM_TOKEN" to token)
    }

    private val first by once {
        val secret = "-Pzodable.pypiPassword=$PASSWORD"
        build.succeed(
            *PUBLISH,
            ":legacy:installZodablePackage",
            *options(),
            secret,
            "--info",
            environment = environment("twine"),
        )
    }

    @Test
    @Order(1)
    fun `published packages install from the registries and work`() {
        assertContains(first.text, "Published @acme/api@1.0.0-rc.1 to ${npm.url}")
        val app = workspace.resolve("app")
        app.npmInstall("--registry=${npm.url}", "--cache=cache", "--legacy-peer-deps", "@acme/api@next")
        Files.createSymbolicLink(
            app.toPath().resolve("node_modules/zod"),
            checkout.toPath().resolve("node_modules/zod"),
        )
        assertEquals(
            "7",
            app.node("import { PingSchema } from '@acme/api'; console.log(PingSchema.parse({ id: 7 }).id)"),
        )

        app.pipInstall("--no-cache-dir", "--index-url", "${pypi.url}simple/", "acme-models==1.0.0rc1")
        assertEquals("7", app.python("from acme_models import Ping; print(Ping(id=7).id)"))
    }

    @Test
    @Order(2)
    fun `credentials are neither logged nor stored`() {
        assertContains(first.text, "Configuration cache entry discarded")
        val stored = build.root.walk().onEnter { it.name != "node_modules" }.filter { it.isFile }
        for (text in stored.map { it.readText(Charsets.ISO_8859_1) } + first.text) {
            assertFalse(token in text || PASSWORD in text)
        }
    }

    @Test
    @Order(3)
    fun `a script for version 1 runs its commands before packing`() {
        val folder = build.file("legacy/build/zodable")
        val commands = folder.resolve(".commands").readLines()
        assertEquals(listOf("add file:../../ids", "get units", "link file:../../money --now", "done legacy"), commands)

        val tarball = build.file("legacy/build/distributions/old-api-1.7.0.tgz")
        val manifest = folder.exec("tar", "-xzOf", tarball, "package/package.json")
        assertContains(manifest, "\"author\": \"Ada\"")
        assertContains(manifest, "\"ids\": \"file:../../ids\"")
        assertEquals(emptyList(), tarball.tarEntries().filter { "/." in it || "node_modules" in it })
        assertTrue(folder.resolve("node_modules/ids/package.json").exists())
    }

    @Test
    @Order(4)
    fun `a published version, a missing registry and a failing command get clear messages`() {
        val tasks = arrayOf(*PUBLISH, ":legacy:publishZodablePackage", ":broken:setupZodablePackage")
        val variables = environment("twine") + ("ZODABLE_PYPI_PASSWORD" to PASSWORD)
        val log = build.fail(*tasks, *options(), environment = variables)
        assertContains(log.text, "@acme/api@1.0.0-rc.1 is already published at ${npm.url}")
        assertContains(log.text, "acme_models-1.0.0rc1 is already published at ${pypi.url}")
        assertContains(log.text, "Say where to publish")
        assertContains(log.text, "no-such-tool was not found")
    }

    @Test
    @Order(5)
    fun `uv publishes where there is no twine, and a refusal names the credential`() {
        build.edit("api/build.gradle", "1.0.0-rc.1", "1.0.0")
        val variables = environment("uv") + mapOf("ZODABLE_PYPI_PASSWORD" to PASSWORD, "ZODABLE_NPM_TOKEN" to "")
        val log = build.fail(*PUBLISH, *options(), environment = variables)
        assertContains(
            log.text,
            "Set the Gradle property zodable.npmToken or the environment variable ZODABLE_NPM_TOKEN",
        )
        assertTrue(workspace.resolve("pypiserver/packages/acme_models-1.0.0-py3-none-any.whl").exists())
    }

    @Test
    @Order(6)
    fun `a missing tool is named`() {
        val path = pathWithout(workspace.resolve("bare"), Regex("npm|twine|uv"))
        val log = build.fail(*PUBLISH, *options(), environment = mapOf("PATH" to path))
        assertContains(log.text, "Publishing needs npm on the PATH")
        assertContains(log.text, "Publishing needs twine or uv on the PATH")
    }
}
