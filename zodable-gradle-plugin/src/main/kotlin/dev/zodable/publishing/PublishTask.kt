package dev.zodable.publishing

import dev.zodable.support.runProcess
import org.gradle.api.DefaultTask
import org.gradle.api.GradleException
import org.gradle.api.file.DirectoryProperty
import org.gradle.api.provider.Property
import org.gradle.api.provider.ProviderFactory
import org.gradle.api.tasks.Internal
import org.gradle.api.tasks.UntrackedTask
import java.net.URI
import javax.inject.Inject

private val ALREADY_PUBLISHED =
    Regex("""EPUBLISHCONFLICT|E409|409 Conflict|cannot publish over|already exists""", RegexOption.IGNORE_CASE)
private val NOT_ALLOWED =
    Regex("""ENEEDAUTH|E40[13]|40[13] (Unauthorized|Forbidden)|Credential not found|Missing credentials""")

/** A secret with a Gradle property and an environment variable to give it in. */
internal enum class Credential(val property: String) {
    NPM_TOKEN("zodable.npmToken"),
    PYPI_USERNAME("zodable.pypiUsername"),
    PYPI_PASSWORD("zodable.pypiPassword"),
    ;

    val variable: String get() = "ZODABLE_$name"
}

/** Uploads with the registry's own tool, which gets credentials in its environment and never on its command line. */
@UntrackedTask(because = "The registry knows what is published.")
internal abstract class PublishTask(private val setting: String, private val secret: Credential) : DefaultTask() {
    @get:Internal
    abstract val registry: Property<String>

    @get:Internal
    abstract val folder: DirectoryProperty

    @get:Inject
    protected abstract val providers: ProviderFactory

    init {
        // The task holds no secret, but an entry would record a Gradle property from the command line.
        notCompatibleWithConfigurationCache("Credentials must not be stored.")
    }

    protected fun valueOf(credential: Credential): String? = providers.gradleProperty(credential.property)
        .orElse(providers.environmentVariable(credential.variable))
        .orNull?.ifBlank { null }

    protected fun registryUrl(): URI {
        val text = registry.orNull
            ?: throw GradleException("Say where to publish: zodable { publishing { $setting = \"https://…\" } }.")
        // The messages leave the text out, since it may hold a password.
        val url = runCatching { URI(text) }.getOrNull()?.takeIf { it.scheme in setOf("http", "https") }
        if (url?.rawAuthority == null) throw GradleException("$setting must be an http or https URL.")
        if ('@' in url.rawAuthority) throw GradleException("$setting must not hold credentials. ${howToSignIn()}")
        return url
    }

    protected fun upload(subject: String, command: List<String>, environment: Map<String, String>) {
        val finished = runProcess(command, temporaryDir, environment)
        if (finished.succeeded) return logger.lifecycle("Published $subject to ${registry.get()}")

        val output = valueOf(secret)?.let { finished.tail.replace(it, "***") } ?: finished.tail
        val problem = when {
            ALREADY_PUBLISHED in output ->
                "$subject is already published at ${registry.get()}. Raise packageVersion or the project's version."

            NOT_ALLOWED in output -> "${registry.get()} did not allow publishing $subject. ${howToSignIn()}"

            else -> "Publishing $subject to ${registry.get()} failed."
        }
        throw GradleException("$problem\n$output")
    }

    private fun howToSignIn(): String =
        "Set the Gradle property ${secret.property} or the environment variable ${secret.variable}."
}
