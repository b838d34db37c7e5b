<?xml version="1.0" encoding="UTF-8"?>
<!-- A project that knows Postil only as installed artifacts. .ci/install-test builds it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>consumer</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.postil</groupId>
      <artifactId>postil-index</artifactId>
      <version>${postil.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>dev.postil</groupId>
              <artifactId>postil-compiler</artifactId>
              <version>${postil.version}</version>
            </path>
          </annotationProcessorPaths>
          <compilerArgs>
            <arg>-XDaccessInternalAPI</arg>
            <arg>-Xlint:all,-processing</arg>
            <arg>-Werror</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
