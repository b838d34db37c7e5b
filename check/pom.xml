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

  <artifactId>postil-check</artifactId>
  <name>Postil check</name>
  <description>Gives each annotation of an application a verdict. Keep it off the application's own class path.</description>

  <dependencies>
    <dependency>
      <groupId>dev.postil</groupId>
      <artifactId>postil-index</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-analysis</artifactId>
      <version>${asm.version}</version>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.7</version>
    </dependency>
    <!-- Only for its parser of pointcuts. -->
    <dependency>
      <groupId>org.aspectj</groupId>
      <artifactId>aspectjweaver</artifactId>
      <version>1.9.27</version>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-metadata-jvm</artifactId>
      <version>${kotlin.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- A rule's page feeds the manual and the reports. -->
      <resource>
        <directory>../docs/rules</directory>
        <targetPath>dev/postil/check/pages</targetPath>
        <excludes>
          <exclude>README.md</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
