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
    <mima.version>2.4.36</mima.version>
    <!-- One JVM holds many frameworks. -->
    <argLine>${short-lived.jvm} -Xms1g</argLine>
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
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- Maven's resolver, which gives each test its own versions of the frameworks. -->
    <dependency>
      <groupId>eu.maveniverse.maven.mima</groupId>
      <artifactId>context</artifactId>
      <version>${mima.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>eu.maveniverse.maven.mima.runtime</groupId>
      <artifactId>standalone-static</artifactId>
      <version>${mima.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.36</version>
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
          <!-- One thread runs a program while the others compile, check or wait for a process. -->
          <properties>
            <configurationParameters>
              jqwik.database =
              junit.jupiter.execution.parallel.enabled = true
              junit.jupiter.execution.parallel.mode.classes.default = concurrent
              junit.jupiter.execution.parallel.config.strategy = fixed
              junit.jupiter.execution.parallel.config.fixed.parallelism = 3
              junit.jupiter.execution.parallel.config.fixed.max-pool-size = 3
            </configurationParameters>
          </properties>
          <!-- Tests resolve frameworks with the Maven, settings and repository of this build. -->
          <systemPropertyVariables>
            <maven.home>${maven.home}</maven.home>
            <maven.settings>${session.request.userSettingsFile.path}</maven.settings>
            <maven.repository>${settings.localRepository}</maven.repository>
            <postil.jar>${project.basedir}/../cli/target/postil.jar</postil.jar>
            <postil.core>${project.basedir}/../core/target/postil-core-${project.version}.jar</postil.core>
            <postil.compiler>${project.basedir}/../compiler/target/postil-compiler-${project.version}.jar</postil.compiler>
            <kotlin.version>${kotlin.version}</kotlin.version>
            <!-- Keeps kotlinc's view of the jars from one run to the next. -->
            <kotlin.environment.keepalive>true</kotlin.environment.keepalive>
            <spring-boot.version>${spring-boot.version}</spring-boot.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
