package dev.postil.integration.check;

import static dev.postil.integration.Dependencies.BOOT_2;
import static dev.postil.integration.Dependencies.BOOT_4;

import dev.postil.integration.Dependencies;
import java.nio.file.Path;
import java.util.List;

/** The class paths that the fixtures share. */
public final class Libraries {
  private Libraries() {}

  /** The annotations of both namespaces, and nothing that reads them. */
  static List<Path> apis() {
    return Dependencies.of(
            "jakarta.annotation:jakarta.annotation-api:2.1.1",
            "jakarta.inject:jakarta.inject-api:2.0.1",
            "jakarta.persistence:jakarta.persistence-api:3.1.0",
            "jakarta.transaction:jakarta.transaction-api:2.0.1",
            "jakarta.validation:jakarta.validation-api:3.0.2",
            "jakarta.ws.rs:jakarta.ws.rs-api:3.1.0",
            "javax.annotation:javax.annotation-api:1.3.2",
            "javax.inject:javax.inject:1",
            "javax.persistence:javax.persistence-api:2.2",
            "javax.transaction:javax.transaction-api:1.3",
            "javax.validation:validation-api:2.0.1.Final",
            "javax.ws.rs:javax.ws.rs-api:2.1.1",
            "com.google.code.findbugs:jsr305:3.0.2")
        .resolve();
  }

  /** Spring Boot with every feature that the rules know of, and both namespaces. */
  public static List<Path> boot(String version) {
    Dependencies boot =
        Dependencies.boot(
            version,
            "spring-boot-starter-validation",
            "jakarta.servlet:jakarta.servlet-api",
            "org.springframework:spring-aspects",
            "org.springframework:spring-test",
            "org.springframework:spring-tx",
            "org.springframework:spring-webmvc",
            "org.springframework.security:spring-security-config",
            "org.springframework.retry:spring-retry:"
                + (version.equals(BOOT_2) ? "1.3.4" : "2.0.13"));
    if (version.equals(BOOT_4)) {
      boot =
          boot.and(
              "spring-boot-transaction", "org.springframework.security:spring-security-access");
    }
    return Program.join(boot.resolve(), apis());
  }

  /** The JUnit Platform with both engines. */
  static List<Path> junit(String version) {
    return Dependencies.managedBy(
            "org.junit:junit-bom:" + version,
            "org.junit.jupiter:junit-jupiter",
            "org.junit.jupiter:junit-jupiter-migrationsupport",
            "org.junit.platform:junit-platform-launcher",
            "org.junit.vintage:junit-vintage-engine")
        .resolve();
  }

  /** The libraries of a version of Boot, without Boot itself. */
  static List<Path> springOf(String bootVersion) {
    return Program.without(boot(bootVersion), "spring-boot");
  }
}
