plugins {
    `java-library`
    id("dev.postil") version "@postil.version@"
}

postil {
    compiler = true
    failOn = "warning"
}
