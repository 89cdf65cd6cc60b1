package cases.include_and_exclude

import kotlinx.serialization.Serializable

@Serializable
data class Order(val lines: List<Line>)

@Serializable
data class Line(val count: Int)

class OrderWorker(val thread: Thread)
