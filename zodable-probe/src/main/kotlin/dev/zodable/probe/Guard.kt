package dev.zodable.probe

import java.lang.reflect.InvocationTargetException
import java.util.concurrent.ExecutionException
import java.util.concurrent.FutureTask
import java.util.concurrent.TimeUnit
import java.util.concurrent.TimeoutException

/** A problem told in the probe's own words. */
internal class ProbeFailure(message: String) : Exception(message)

/** The work never returned, so running more of the same code is pointless. */
internal class Abandoned(message: String) : Exception(message)

/** Lets long work show that it is alive, and where it is. */
internal class Progress {
    @Volatile
    private var since = System.nanoTime()

    @Volatile
    var place: String? = null
        private set

    val idleMillis: Long get() = (System.nanoTime() - since) / 1_000_000

    fun reach(place: String?) {
        this.place = place
        since = System.nanoTime()
    }
}

/** Runs users' code so that nothing it does ends the run. */
internal class Guard {
    private var limitSeconds = Integer.getInteger("zodable.probe.seconds", 20)

    /** A failure's message is ready to be shown. */
    fun <T> attempt(work: (Progress) -> T): Result<T> {
        val progress = Progress()
        val task = FutureTask { work(progress) }
        val thread = Thread(null, task, "zodable-probe", STACK_BYTES).apply { isDaemon = true }
        thread.start()
        while (true) {
            try {
                return Result.success(task.get(POLL_MILLIS, TimeUnit.MILLISECONDS))
            } catch (thrown: ExecutionException) {
                return Result.failure(ProbeFailure(summaryOf(thrown) + placeOf(progress)))
            } catch (_: TimeoutException) {
                val reason = reasonToAbandon(thread, progress) ?: continue
                thread.interrupt()
                return Result.failure(Abandoned(reason + placeOf(progress)))
            }
        }
    }

    private fun reasonToAbandon(thread: Thread, progress: Progress): String? = when {
        thread.isExiting -> "it tried to exit the process"

        progress.idleMillis < limitSeconds * 1000L -> null

        // A class that hangs while it initializes blocks all who use it, so later items get less time.
        else -> "it did not finish within $limitSeconds s".also { limitSeconds = minOf(limitSeconds, 3) }
    }

    private fun placeOf(progress: Progress): String = progress.place?.let { " (in $it)" }.orEmpty()

    private companion object {
        const val STACK_BYTES = 64L shl 20
        const val POLL_MILLIS = 50L
    }
}

/** One short line on what was thrown, without the wrappers of reflection and class loading. */
internal fun summaryOf(thrown: Throwable): String {
    val cause = generateSequence(thrown) { if (it.isWrapper) it.cause else null }.last()
    val message = cause.message?.lineSequence()?.first()?.take(300)
    return if (cause is ProbeFailure) {
        message.orEmpty()
    } else {
        listOfNotNull(
            cause.javaClass.simpleName,
            message,
        ).joinToString(": ")
    }
}

private val Throwable.isWrapper: Boolean
    get() = this is ExecutionException || this is InvocationTargetException || this is LinkageError
