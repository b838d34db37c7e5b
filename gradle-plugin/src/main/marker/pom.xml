<?xml version="1.0" encoding="UTF-8"?>
<!-- The plugin marker, by which Gradle finds the plugin from its id. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.postil</groupId>
  <artifactId>dev.postil.gradle.plugin</artifactId>
  <version>${project.version}</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>dev.postil</groupId>
      <artifactId>postil-gradle-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
