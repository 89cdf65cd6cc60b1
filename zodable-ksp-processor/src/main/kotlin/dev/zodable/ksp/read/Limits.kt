package dev.zodable.ksp.read

import com.google.devtools.ksp.symbol.KSNode

internal const val MAX_TYPES: Int = 50_000

/** Of type arguments within one written type: `List<List<Int>>` has a depth of 3. */
internal const val MAX_TYPE_DEPTH: Int = 64

internal class LimitExceeded(override val message: String, val node: KSNode?) : RuntimeException()
