pluginManagement {
    repositories {
        mavenLocal { content { includeGroup("dev.postil") } }
        mavenCentral()
    }
}
dependencyResolutionManagement {
    repositories {
        mavenLocal { content { includeGroup("dev.postil") } }
        mavenCentral()
    }
}

rootProject.name = "shop"
include("api", "app")
