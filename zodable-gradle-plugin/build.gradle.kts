plugins {
    id("zodable.gradle-plugin")
}

description = "Turns Kotlin models into npm and pip packages of Zod schemas and Pydantic models."

dependencies {
    compileOnly(libs.kotlin.gradle)
    compileOnly(libs.graal.polyglot)
    implementation(libs.gson)
}

gradlePlugin {
    plugins {
        create("zodable") {
            id = "dev.zodable"
            implementationClass = "dev.zodable.ZodablePlugin"
            displayName = "Zodable"
            description = "Zod schemas and Pydantic models, exact to the JSON that Kotlin writes."
            tags.addAll("kotlin", "zod", "typescript", "pydantic", "python")
        }
    }
}
