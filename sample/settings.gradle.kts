pluginManagement {
    repositories { mavenCentral() }
    includeBuild("..")
}

// The line above supplies the plugin, and this one the annotations and the processor that it adds.
includeBuild("..")

dependencyResolutionManagement {
    repositories { mavenCentral() }
    versionCatalogs { create("libs") { from(files("../gradle/libs.versions.toml")) } }
}

rootProject.name = "studio"

include("model", "server")
