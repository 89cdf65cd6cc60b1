package dev.zodable.publishing

import dev.zodable.support.findOnPath
import org.gradle.api.GradleException
import org.gradle.api.tasks.TaskAction
import org.gradle.api.tasks.UntrackedTask

/** `variables` begins the names of the environment variables from which the tool takes credentials. */
private class Uploader(val program: String, val arguments: String, val variables: String)

private val UPLOADERS = listOf(
    // Only a verbose twine says why a repository refused.
    Uploader("twine", "--no-color upload --verbose --non-interactive --disable-progress-bar --repository-url", "TWINE"),
    Uploader("uv", "publish --no-progress --publish-url", "UV_PUBLISH"),
)

@UntrackedTask(because = "The registry knows what is published.")
internal abstract class PublishPipPackage : PublishTask("pypiRepository", Credential.PYPI_PASSWORD) {
    @TaskAction
    fun publish() {
        val url = registryUrl()
        val (uploader, program) = UPLOADERS.firstNotNullOfOrNull { tool ->
            findOnPath(tool.program)?.let { tool to it }
        }
            ?: throw GradleException("Publishing needs twine or uv on the PATH. Install one: pip install twine")
        val archives = folder.get().dir("dist").asFileTree.sorted()
        val subject = archives.first { it.name.endsWith(".tar.gz") }.name.removeSuffix(".tar.gz")
        val command = listOf(program.path) + uploader.arguments.split(" ") + "$url" + archives.map { it.path }
        // Twine wraps its output at the terminal's width, which could split a secret past recognition.
        upload(subject, command, signIn(uploader) + ("COLUMNS" to "10000"))
    }

    /** Without a password, the tool's own configuration applies. */
    private fun signIn(uploader: Uploader): Map<String, String> {
        val password = valueOf(Credential.PYPI_PASSWORD) ?: return emptyMap()
        val username = valueOf(Credential.PYPI_USERNAME) ?: "__token__"
        return mapOf("${uploader.variables}_USERNAME" to username, "${uploader.variables}_PASSWORD" to password)
    }
}
