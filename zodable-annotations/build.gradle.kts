plugins {
    id("zodable.kotlin-multiplatform")
}

description = "The annotations that mark Kotlin types for Zodable."
