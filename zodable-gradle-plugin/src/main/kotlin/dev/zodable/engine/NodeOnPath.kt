package dev.zodable.engine

import dev.zodable.support.findOnPath
import dev.zodable.support.runProcess
import org.gradle.api.provider.ValueSource
import org.gradle.api.provider.ValueSourceParameters
import java.time.Duration

internal const val OLDEST_NODE = 20

/** The path of a Node that works and is new enough. As a value source, it is looked up again under the configuration cache. */
internal abstract class NodeOnPath : ValueSource<String, ValueSourceParameters.None> {
    override fun obtain(): String? = findOnPath("node")?.path?.takeIf { node ->
        val answer = runCatching { runProcess(listOf(node, "--version"), null, limit = Duration.ofSeconds(20)) }
        val major = Regex("""^v(\d+)\.""", RegexOption.MULTILINE).find(answer.getOrNull()?.output.orEmpty())
        major != null && major.groupValues[1].toInt() >= OLDEST_NODE
    }
}
