package dev.zodable.archives

import dev.zodable.engine.Identity
import dev.zodable.support.gson
import dev.zodable.support.readContents
import dev.zodable.testing.checkout
import dev.zodable.testing.exec
import dev.zodable.testing.node
import dev.zodable.testing.python
import org.junit.jupiter.api.io.TempDir
import java.io.File
import kotlin.test.Test
import kotlin.test.assertEquals

class ArchivesTest {
    @TempDir
    lateinit var folder: File

    @Test
    fun `tar reads back long paths, any letters and any size`() {
        val paths = (80..110).map { "x".repeat(it) } + "größe/店.js" + "${"deep/".repeat(60)}file"
        val contents = paths.withIndex().associate { (index, path) -> path to ByteArray(index * 128) { it.toByte() } }
        folder.resolve("a.tgz").writeBytes(tarball("package", contents.toSortedMap()))
        folder.exec("tar", "-xzf", "a.tgz")
        val extracted = folder.resolve("package").readContents()
        assertEquals(contents.mapValues { it.value.toList() }, extracted.mapValues { it.value.toList() })
    }

    @Test
    fun `a wheel's RECORD lists every file with its hash and size`() {
        val project = listOf(PKG_INFO, "pyproject.toml", "my_api/__init__.py").associateWith { "# $it".toByteArray() }
        for ((name, bytes) in pythonArchives(Identity("my.-api", "1.0", "my_api"), project.toSortedMap())) {
            folder.resolve(name).writeBytes(bytes)
        }
        val script = """
            import base64, csv, hashlib, zipfile
            with zipfile.ZipFile("my_api-1.0-py3-none-any.whl") as wheel:
                *rows, own = csv.reader(wheel.read("my_api-1.0.dist-info/RECORD").decode().splitlines())
                assert [row[0] for row in [*rows, own]] == wheel.namelist()
                for path, digest, size in rows:
                    data = wheel.read(path)
                    assert digest == "sha256=" + base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
                    assert int(size) == len(data)
                print(*[path.split("/")[-1] for path in wheel.namelist()])
        """.trimIndent()
        assertEquals("__init__.py METADATA WHEEL RECORD", folder.python(script))
    }

    @Test
    fun `the tarball is named after the name and version that the generator gives the package`() {
        val names = listOf("api", "My API", "@Acme/Shop.Core", "Geschäft", "店", "_a_", "a/b", "@/x")
        val versions =
            listOf("1.2.3", "unspecified", "1", "v2.01", "1.2.3.4", "1.0-SNAPSHOT", "1.0.0-rc.01+b5", "dev", "")
        val cases = names.flatMap { name -> versions.map { listOf(name, it) } }
        val generator = checkout.resolve("zodable-generator")
        val bundle = folder.resolve("identity.mjs")
        generator.exec(
            generator.resolve("node_modules/.bin/esbuild"),
            "src/settings/identity.ts",
            "--bundle",
            "--format=esm",
            "--outfile=$bundle",
        )
        val script = """
            import { identityOf } from "./identity.mjs";
            for (const [packageName, packageVersion] of ${gson.toJson(cases)}) {
                const { npmName, npmVersion } = identityOf({ packageName, packageVersion, metadata: {} });
                console.log(npmName.replace("@", "").replace("/", "-") + "-" + npmVersion + ".tgz");
            }
        """
        assertEquals(folder.node(script).lines(), cases.map { (name, version) -> npmArchiveName(name, version) })
    }
}
