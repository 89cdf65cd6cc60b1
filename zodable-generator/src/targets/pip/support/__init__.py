"""What the models need in order to read and write JSON as Kotlin does."""
