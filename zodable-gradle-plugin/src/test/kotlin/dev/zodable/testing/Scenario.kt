package dev.zodable.testing

import org.junit.jupiter.api.MethodOrderer
import org.junit.jupiter.api.TestInstance
import org.junit.jupiter.api.TestMethodOrder
import kotlin.properties.ReadOnlyProperty

/** Starting Gradle is slow, so the tests of a class share one build and take it through its steps by `@Order`. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation::class)
abstract class Scenario {
    /** Kept after the run, to look into when a test has failed. */
    protected val workspace = checkout.resolve("zodable-gradle-plugin/build/scenarios/${javaClass.simpleName}").apply {
        parentFile.exec("rm", "-rf", name)
        mkdirs()
    }

    /** Like `lazy`, but a build that fails is not repeated for each test that looks at it. */
    protected fun once(build: () -> BuildLog): ReadOnlyProperty<Scenario, BuildLog> {
        val result by lazy { runCatching(build) }
        return ReadOnlyProperty { _, _ -> result.getOrThrow() }
    }
}
