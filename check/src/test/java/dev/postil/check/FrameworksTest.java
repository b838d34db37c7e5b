package dev.postil.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.check.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which frameworks a report names, and with which versions, beside stand-ins for them. */
class FrameworksTest {
  private Project project;

  @BeforeEach
  void compile(@TempDir Path folder) throws IOException {
    project =
        new Project(folder)
            .compile(
                "spring",
                "org.springframework.core; public class SpringVersion {}",
                "org.springframework.stereotype; @Kept public @interface Component {}",
                "org.springframework.stereotype; @Kept @Component public @interface Service {}")
            .compile(
                "boot",
                "org.springframework.boot; public class SpringApplication {}",
                "org.springframework.boot; @Kept public @interface SpringBootConfiguration {}");
  }

  private List<String> frameworksOf(String source) throws IOException {
    return Checker.check(project.compile("app", source).paths()).frameworks();
  }

  private List<String> frameworksWithMainClass(String name) throws IOException {
    project.write(
        "spring/META-INF/MANIFEST.MF",
        "Manifest-Version: 1.0\nImplementation-Version: 6.2.1\nMain-Class: " + name + "\n");
    return frameworksOf("p; @org.springframework.stereotype.Component class Bean {}");
  }

  @Test
  void aComposedAnnotationNamesTheReadersOfItsParts() throws IOException {
    assertThat(
            frameworksOf(
                """
                p; @Kept @org.springframework.stereotype.Service @interface UseCase {}
                @UseCase class Bean {}
                """))
        .containsExactly("Spring");
  }

  @Test
  void bootIsNamedForTheApplicationsClassAlone() throws IOException {
    assertThat(frameworksOf("p; @org.springframework.boot.SpringBootConfiguration class Shop {}"))
        .containsExactly("Spring Boot");
  }

  @Test
  void aLibraryWithAMainClassOfItsOwnKeepsItsVersion() throws IOException {
    assertThat(frameworksWithMainClass("org.springframework.core.SpringVersion"))
        .containsExactly("Spring 6.2");
  }

  @Test
  void aMergedJarsVersionIsNotTheLibrarys() throws IOException {
    assertThat(frameworksWithMainClass("com.acme.Shop")).containsExactly("Spring");
  }
}
