package dev.zodable.probe

private const val LIBRARY = "kotlinx.serialization."
private val PLATFORM = listOf("java.", "jdk.", "kotlin.")

/** What ended a round trip, and whose objection it was, as far as the stack tells. */
internal fun thrown(step: String, error: Throwable): Fields {
    val frames = generateSequence(error) { it.cause }.last().stackTrace
        .takeWhile { it.className != "dev.zodable.probe.RoundTrips" }
        .filter { frame -> PLATFORM.none(frame.className::startsWith) }
    val classes = frames.map { it.className }
    // A serializer may parse JSON out of a string, or choose a member by rules that only it knows.
    val isNested = frames.count { it.className == "${LIBRARY}json.Json" && it.methodName == "decodeFromString" } > 1
    val isChosen = "${LIBRARY}json.JsonContentPolymorphicSerializer" in classes
    val by = when {
        isNested || isChosen || !classes.firstOrNull().orEmpty().startsWith(LIBRARY) -> "user"
        frames.any { it.methodName != "<init>" && it.className.isCustomSerializer } -> "libraryForSerializer"
        else -> "library"
    }
    val message = error.message?.lines()?.first()?.take(500) ?: error.javaClass.simpleName
    return fields("thrown" to fields("step" to step, "message" to message, "by" to by))
}

private val String.isCustomSerializer: Boolean
    get() = this == "${LIBRARY}json.JsonTransformingSerializer" || !(startsWith(LIBRARY) || endsWith("$\$serializer"))
