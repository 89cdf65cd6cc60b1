package single

actual typealias Moment = java.time.Instant

fun Stamp.isValid() = validate().isEmpty()
