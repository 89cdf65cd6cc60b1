plugins {
    kotlin("multiplatform")
    id("dev.zodable")
}

kotlin {
    linuxX64()
}

zodable { validators = true }
