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

  <artifactId>postil-gradle-plugin</artifactId>
  <name>Postil Gradle plugin</name>
  <description>Indexes a project's annotations, checks them against its class path, and sets up the compiler plugin.</description>

  <properties>
    <checker.jars>${project.build.outputDirectory}/META-INF/postil-checker</checker.jars>
    <marker.pom>${project.build.directory}/marker/pom.xml</marker.pom>
    <!-- Gradle subclasses tasks, and injects through their abstract members. -->
    <lint.errorprone>-Xplugin:ErrorProne -Xep:JavaxInjectOnAbstractMethod:OFF -Xep:InjectOnConstructorOfAbstractClass:OFF</lint.errorprone>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.postil</groupId>
      <artifactId>postil-index</artifactId>
    </dependency>
    <!-- Optional, so that the checker's libraries stay off a build script's class path. -->
    <dependency>
      <groupId>dev.postil</groupId>
      <artifactId>postil-report</artifactId>
      <optional>true</optional>
    </dependency>
    <!-- Gradle does not publish its API for Maven; this is its gradleApi() jar, republished. -->
    <dependency>
      <groupId>dev.gradleplugins</groupId>
      <artifactId>gradle-api</artifactId>
      <version>8.11.1</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Gradle's API names these two, and Gradle supplies them. -->
    <dependency>
      <groupId>org.codehaus.groovy</groupId>
      <artifactId>groovy</artifactId>
      <version>3.0.22</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>javax.inject</groupId>
      <artifactId>javax.inject</artifactId>
      <version>1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>plugin-marker</id>
            <phase>process-resources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/marker</outputDirectory>
              <resources>
                <resource>
                  <directory>src/main/marker</directory>
                  <filtering>true</filtering>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The checker's jars go into the plugin's, for a class loader of their own. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <id>checker</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <overWriteReleases>true</overWriteReleases>
              <silent>true</silent>
              <outputDirectory>${checker.jars}</outputDirectory>
              <outputFile>${checker.jars}/jars.txt</outputFile>
              <prefix>.</prefix>
              <fileSeparator>/</fileSeparator>
              <pathSeparator>,</pathSeparator>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The tasks themselves need only the classes in which they speak to the checker. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <includes>
                  <include>dev.postil:postil-report</include>
                  <include>dev.postil:postil-check</include>
                </includes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>dev.postil:postil-report</artifact>
                  <includes>
                    <include>dev/postil/report/*.class</include>
                    <include>dev/postil/report/plugin/*.class</include>
                    <include>dev/postil/report/source/*.class</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>dev.postil:postil-check</artifact>
                  <includes>
                    <include>dev/postil/check/build/TestRunner*.class</include>
                  </includes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Or a second build would shade the first one's jar. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <executions>
          <execution>
            <id>plugin-marker</id>
            <phase>install</phase>
            <goals>
              <goal>install-file</goal>
            </goals>
            <configuration>
              <file>${marker.pom}</file>
              <pomFile>${marker.pom}</pomFile>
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
      <!-- The sample builds use these, so they must be built first. -->
      <dependencies>
        <dependency>
          <groupId>dev.postil</groupId>
          <artifactId>postil-compiler</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>dev.postil</groupId>
          <artifactId>postil-maven-plugin</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <!-- The tests run on each Gradle of -Dgradle.launchers=A,B, and are left out if there is
               none. -Dgradle.toolchain names a JDK 25 for one of them. .ci/run sets both. -->
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <classpathDependencyExcludes>dev.gradleplugins:gradle-api</classpathDependencyExcludes>
              <argLine>
                ${short-lived.jvm}
                --add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED
                --add-exports=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED
                --add-exports=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED
                --add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED
                --add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED
              </argLine>
              <systemPropertyVariables>
                <maven.home>${maven.home}</maven.home>
                <maven.repository>${settings.localRepository}</maven.repository>
                <short-lived.jvm>${short-lived.jvm}</short-lived.jvm>
                <postil.version>${project.version}</postil.version>
                <kotlin.version>${kotlin.version}</kotlin.version>
                <spring-boot.version>${spring-boot.version}</spring-boot.version>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
