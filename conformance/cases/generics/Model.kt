package cases.generics

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Crate<T>(val load: T)

@Zodable @Serializable
data class Tagged<K : Any, V>(val key: K, val crates: List<Crate<V>>)

@Zodable @Serializable
data class Yard(val a: Crate<Int>, val b: Crate<List<String>>, val c: Tagged<String, Boolean>?)
