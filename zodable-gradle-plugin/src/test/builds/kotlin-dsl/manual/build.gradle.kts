plugins {
    kotlin("jvm")
    id("dev.zodable")
}

zodable {
    rule("size") {
        min = 0
        max = 2.5
    }
}
