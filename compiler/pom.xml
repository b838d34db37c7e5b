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

  <artifactId>postil-compiler</artifactId>
  <name>Postil compiler</name>
  <description>The javac plugin for AutoRepeatable and TypeRef, and the processor for Instantiable.</description>

  <properties>
    <!-- javac refuses to export its own packages when it compiles for a release. An undefined
         property unsets it, where an empty one would break the javadoc plugin. -->
    <maven.compiler.release>${undefined}</maven.compiler.release>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <!-- Later JDKs warn of that, and JavaPoet is an automatic module. -->
    <lint.javac>-Xlint:all,-options,-requires-automatic</lint.javac>
    <export.api>--add-exports=jdk.compiler/com.sun.tools.javac.api=dev.postil.compiler</export.api>
    <export.code>--add-exports=jdk.compiler/com.sun.tools.javac.code=dev.postil.compiler</export.code>
    <export.comp>--add-exports=jdk.compiler/com.sun.tools.javac.comp=dev.postil.compiler</export.comp>
    <export.tree>--add-exports=jdk.compiler/com.sun.tools.javac.tree=dev.postil.compiler</export.tree>
    <export.util>--add-exports=jdk.compiler/com.sun.tools.javac.util=dev.postil.compiler</export.util>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.postil</groupId>
      <artifactId>postil-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.palantir.javapoet</groupId>
      <artifactId>javapoet</artifactId>
      <version>0.23.0</version>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <!-- Nothing is exported, so the module and its two services are all there is to read. -->
            <sourceFileIncludes>
              <include>module-info.java</include>
              <include>dev/postil/compiler/*.java</include>
            </sourceFileIncludes>
            <additionalOptions>
              <option>${export.api}</option>
              <option>${export.code}</option>
              <option>${export.comp}</option>
              <option>${export.tree}</option>
              <option>${export.util}</option>
            </additionalOptions>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- The services that this module declares are not for its own build. Without a processor
               path, even one that holds none, javac would look for plugins in target/classes. -->
          <proc>none</proc>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.jspecify</groupId>
              <artifactId>jspecify</artifactId>
              <version>1.0.1</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>${export.api}</arg>
                <arg>${export.code}</arg>
                <arg>${export.comp}</arg>
                <arg>${export.tree}</arg>
                <arg>${export.util}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.postil</groupId>
          <artifactId>postil-index</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.ow2.asm</groupId>
          <artifactId>asm</artifactId>
          <version>${asm.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.eclipse.jdt</groupId>
          <artifactId>ecj</artifactId>
          <version>${ecj.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.jetbrains.kotlin</groupId>
          <artifactId>kotlin-compiler-embeddable</artifactId>
          <version>${kotlin.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.jetbrains.kotlin</groupId>
          <artifactId>kotlin-reflect</artifactId>
          <version>${kotlin.version}</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <!-- Builds src/it against this build's jars, which it installs under target. -->
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <configuration>
              <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
              <localRepositoryPath>${project.build.directory}/it-repository</localRepositoryPath>
              <settingsFile>src/it/settings.xml</settingsFile>
              <mergeUserSettings>true</mergeUserSettings>
              <streamLogsOnFailures>true</streamLogsOnFailures>
              <skipInstallation>${skipTests}</skipInstallation>
              <skipInvocation>${skipTests}</skipInvocation>
            </configuration>
            <executions>
              <execution>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>install</goal>
                  <goal>run</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
