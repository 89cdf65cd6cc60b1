plugins {
    kotlin("multiplatform")
    id("dev.zodable")
}

kotlin {
    jvm()
    iosArm64()
}

zodable { validators = true }
