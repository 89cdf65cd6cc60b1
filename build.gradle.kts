plugins {
    id("zodable.root")
}
