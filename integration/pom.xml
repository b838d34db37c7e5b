<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.postil</groupId>
    <artifactId>postil-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>postil-integration</artifactId>
  <name>Postil integration tests</name>
  <description>Starts real frameworks, and compares what they do with what Postil says.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.postil</groupId>
      <artifactId>postil-index</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.postil</groupId>
      <artifactId>postil-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- Built first, but kept off the class path, where javac would start its plugin. -->
    <dependency>
      <groupId>dev.postil</groupId>
      <artifactId>postil-compiler</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Tests resolve frameworks with the Maven, settings and repository of this build. -->
          <systemPropertyVariables>
            <maven.home>${maven.home}</maven.home>
            <maven.settings>${session.request.userSettingsFile.path}</maven.settings>
            <maven.repository>${settings.localRepository}</maven.repository>
            <postil.jar>${project.basedir}/../cli/target/postil.jar</postil.jar>
            <postil.core>${project.basedir}/../core/target/postil-core-${project.version}.jar</postil.core>
            <postil.compiler>${project.basedir}/../compiler/target/postil-compiler-${project.version}.jar</postil.compiler>
            <spring-boot.version>${spring-boot.version}</spring-boot.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
