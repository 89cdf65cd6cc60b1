plugins {
    kotlin("multiplatform")
    id("dev.zodable")
}

kotlin {
    iosArm64()
    iosSimulatorArm64()
}

zodable { validators = true }
