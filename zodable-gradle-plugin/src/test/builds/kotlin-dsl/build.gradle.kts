plugins {
    kotlin("jvm") apply false
    kotlin("plugin.serialization") apply false
    id("com.google.devtools.ksp") apply false
    id("dev.zodable") apply false
}
