package dev.zodable.publishing

import dev.zodable.support.NpmManifest
import dev.zodable.support.findOnPath
import org.gradle.api.GradleException
import org.gradle.api.file.RegularFileProperty
import org.gradle.api.provider.Property
import org.gradle.api.tasks.Internal
import org.gradle.api.tasks.TaskAction
import org.gradle.api.tasks.UntrackedTask
import java.net.URI

@UntrackedTask(because = "The registry knows what is published.")
internal abstract class PublishNpmPackage : PublishTask("npmRegistry", Credential.NPM_TOKEN) {
    @get:Internal
    abstract val archive: RegularFileProperty

    @get:Internal
    abstract val tag: Property<String>

    @get:Internal
    abstract val access: Property<String>

    @TaskAction
    fun publish() {
        val url = URI(registryUrl().toString().trimEnd('/') + "/")
        val npm = findOnPath("npm") ?: throw GradleException("Publishing needs npm on the PATH. Install Node.js.")
        val manifest = NpmManifest.of(folder.get().asFile)
        val options = listOfNotNull(
            "--registry=$url",
            // A scope's registry in the user's .npmrc would win over the option above.
            manifest.name.takeIf { it.startsWith("@") }?.let { "--${it.substringBefore('/')}:registry=$url" },
            (tag.orNull ?: "next".takeIf { manifest.isPreRelease })?.let { "--tag=$it" },
            access.orNull?.let { "--access=$it" },
            "--loglevel=error",
            "--no-update-notifier",
        )
        val command = listOf(npm.path, "publish", archive.get().asFile.path) + options
        upload("${manifest.name}@${manifest.version}", command, signIn(url))
    }

    /** Makes the working folder a project whose `.npmrc` names the token's variable. The user's own still applies. */
    private fun signIn(url: URI): Map<String, String> {
        val variable = Credential.NPM_TOKEN.variable
        val token = valueOf(Credential.NPM_TOKEN)
        val line = "//${url.rawAuthority}${url.rawPath}:_authToken=\${$variable}\n"
        temporaryDir.resolve("package.json").writeText("{}")
        temporaryDir.resolve(".npmrc").writeText(if (token == null) "" else line)
        return if (token == null) emptyMap() else mapOf(variable to token)
    }
}
