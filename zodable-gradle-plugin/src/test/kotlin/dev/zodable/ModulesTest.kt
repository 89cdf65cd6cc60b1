package dev.zodable

import dev.zodable.support.NpmManifest
import dev.zodable.testing.Scenario
import dev.zodable.testing.TestBuild
import dev.zodable.testing.allText
import dev.zodable.testing.node
import dev.zodable.testing.npmInstall
import dev.zodable.testing.pipInstall
import dev.zodable.testing.python
import dev.zodable.testing.zipEntries
import org.junit.jupiter.api.Order
import kotlin.test.Test
import kotlin.test.assertContains
import kotlin.test.assertEquals
import kotlin.test.assertFalse
import kotlin.test.assertTrue

private const val SERVER_SOURCE = "server/src/main/kotlin/Invoice.kt"
private const val INVOICE = """{"buyer":{"name":"Ada","code":"x1"},"tax":{"rate":7},"note":{"text":"hi"},"total":12}"""

/** A JVM server over multiplatform modules, and the checks that guard it. */
class ModulesTest : Scenario() {
    private val build = TestBuild("modules", workspace.resolve("modules"))
    private val first by once {
        build.succeed(
            "setupZodablePackage",
            "setupPydantablePackage",
            ":server:dumpZodable",
            ":server:check",
            ":shared:publish",
            ":tax:publish",
            ":single:jvmJar",
            ":web:compileKotlinJs",
        )
    }

    @Test
    @Order(1)
    fun `multiplatform modules are read with one target, with several, and without the JVM`() {
        first.assertOutcome("RAN", ":shared:kspKotlinJvm", ":single:kspKotlinJvm", ":web:kspCommonMainKotlinMetadata")
        assertContains(build.file("shared/build/zodable").allText(), "BuyerSchema")
        assertContains(build.file("single/build/zodable").allText(), "StampSchema")
        assertContains(build.file("web/build/zodable").allText(), "PageSchema")
        val archives = workspace.resolve("maven").walk().filter { it.extension in setOf("jar", "klib") }.toList()
        assertTrue(archives.size > 3)
        assertEquals(emptyList(), archives.flatMap { it.zipEntries() }.filter { it.startsWith("zodable") })
    }

    @Test
    @Order(2)
    fun `code that calls the validators compiles for every target`() {
        first.assertOutcome("RAN", ":shared:compileKotlinJvm", ":shared:compileKotlinJs", ":single:compileKotlinJvm")
        first.assertOutcome("RAN", ":shared:compileCommonMainKotlinMetadata", ":web:compileKotlinJs")
    }

    @Test
    @Order(3)
    fun `types of Zodable modules are imported, and those of other modules generated in place`() {
        val manifest = NpmManifest.of(build.file("server/build/zodable"))
        assertEquals(listOf("shared", "tax"), listOf("shared", "tax", "plain").filter(manifest::dependsOn))
        val modules = listOf("shared", "tax", "server")

        val npm = workspace.resolve("npm")
        val tarballs = modules.map { build.file("$it/build/distributions/$it-1.0.0.tgz") }
        npm.npmInstall("--prefer-offline", *tarballs.toTypedArray())
        val script = """
            import * as server from "server";
            console.log(JSON.stringify(server.InvoiceSchema.parse($INVOICE)), "NoteSchema" in server);
        """
        assertEquals("$INVOICE true", npm.node(script))

        val pip = workspace.resolve("pip")
        val wheels = modules.map { build.file("$it/build/pydantable/dist/$it-1.0.0-py3-none-any.whl") }
        pip.pipInstall("--no-index", *wheels.toTypedArray())
        val code = """
            import server, shared
            print(type(server.Invoice.model_validate_json('$INVOICE').buyer) is shared.Buyer)
        """.trimIndent()
        assertEquals("True", pip.python(code))
    }

    @Test
    @Order(4)
    fun `check verifies once there is an instance`() {
        first.assertOutcome("RAN", ":server:verifyZodable")
        assertTrue(build.file("server/build/reports/zodable/verify.md").exists())
        assertContains(build.file("server/zodable.json").readText(), "Invoice")
    }

    @Test
    @Order(5)
    fun `models travel through a Maven repository`() {
        val consumer = TestBuild("consumer", workspace.resolve("consumer"))
        consumer.succeed("setupZodablePackage")
        val manifest = NpmManifest.of(consumer.file("build/zodable"))
        assertTrue(manifest.dependsOn("shared") && manifest.dependsOn("tax"))
    }

    @Test
    @Order(6)
    fun `a breaking change and a wrong setting each fail their task`() {
        build.edit(SERVER_SOURCE, "val total: Cents", "val total: Cents, val dueDay: Int")
        build.edit(
            "server/build.gradle",
            "instance =",
            "namingStrategy = dev.zodable.NamingStrategy.SNAKE_CASE; instance =",
        )
        val log = build.fail(":server:check", ":web:verifyZodable", ":tax:checkZodable")
        log.assertOutcome("FAILED", ":server:checkZodable", ":server:verifyZodable")
        assertContains(log.text, "./gradlew :server:dumpZodable")
        assertContains(log.text, "Add jvm() to this module's Kotlin targets")
        assertContains(log.text, "Run ./gradlew :tax:dumpZodable and commit it")
        assertContains(build.file("server/build/reports/zodable/changes.md").readText(), "`Invoice.dueDay` was added")
        assertFalse("dueDay" in build.file("server/zodable.json").readText())
    }

    @Test
    @Order(7)
    fun `an initializer that blocks is stopped at the time limit`() {
        build.edit(SERVER_SOURCE, "Json { encodeDefaults = true }", "Json { Thread.sleep(600_000) }")
        val log = build.fail(":server:resolveZodable", "-Pzodable.probeTimeout=2")
        assertContains(log.text, "did not finish in 2 s")
    }
}
