<?xml version="1.0" encoding="UTF-8"?>
<!-- Its annotations come from the host that loads it, or from nowhere. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.acme</groupId>
    <artifactId>sound</artifactId>
    <version>1</version>
  </parent>

  <artifactId>plug-in</artifactId>

  <dependencies>
    <dependency>
      <groupId>com.acme</groupId>
      <artifactId>api</artifactId>
      <version>1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.acme</groupId>
      <artifactId>extra</artifactId>
      <version>1</version>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
