plugins {
    id("zodable.generator")
}
