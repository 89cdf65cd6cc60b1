plugins {
    alias(libs.plugins.kotlin.multiplatform)
    alias(libs.plugins.kotlin.serialization)
    id("dev.zodable")
}

kotlin {
    jvm()
    js()

    sourceSets {
        commonMain.dependencies {
            api(libs.kotlinx.datetime)
            api(libs.kotlinx.serialization.json)
        }
    }
}

zodable {
    packageName = "@studio/model"
    enablePython = true
    validators = true
    json { instance = "studio.model.apiJson" }
}
