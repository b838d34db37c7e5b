<?xml version="1.0" encoding="UTF-8"?>
<!-- Each module is compiled with one version of an annotation, and runs with another. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.acme</groupId>
  <artifactId>upgraded</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>old-api</module>
    <module>new-api</module>
    <module>broken</module>
    <module>ignoring</module>
    <module>strict</module>
    <module>skipping</module>
    <module>accepting</module>
    <module>writing</module>
    <module>testing</module>
    <module>test-jar-user</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <postil.version>@project.version@</postil.version>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.postil</groupId>
        <artifactId>postil-maven-plugin</artifactId>
        <version>${postil.version}</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
    </plugins>
  </build>
</project>
