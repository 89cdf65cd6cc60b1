pluginManagement {
    repositories { mavenCentral() }
    includeBuild("build-logic")
}

dependencyResolutionManagement {
    repositories { mavenCentral() }
}

rootProject.name = "zodable"

include("conformance")
include("zodable-annotations")
include("zodable-generator")
include("zodable-gradle-plugin")
include("zodable-ksp-processor")
include("zodable-ksp-processor:runner")
include("zodable-probe")
