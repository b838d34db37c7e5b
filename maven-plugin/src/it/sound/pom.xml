<?xml version="1.0" encoding="UTF-8"?>
<!-- A correct project, set up as the manual says. Even a warning would fail it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.acme</groupId>
  <artifactId>sound</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>api</module>
    <module>empty</module>
    <module>boot</module>
    <module>shaded</module>
    <module>plug-in</module>
    <module>extra</module>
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
        <configuration>
          <failOn>warning</failOn>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>index</goal>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
