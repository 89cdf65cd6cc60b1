package cases.collections

import dev.zodable.Zodable
import kotlinx.serialization.Serializable

@Zodable @Serializable
data class Jar(val grams: Int)

@Zodable @Serializable
class Pantry(
    val jars: Set<Jar>,
    val spices: MutableSet<String>,
    val rows: Array<MutableList<Int>>,
    val rest: Collection<String>,
    val index: HashMap<String, ArrayList<Int>>,
)
