package dev.postil.check.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.check.Checker;
import dev.postil.check.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Which libraries keep {@code ignored-namespace} from a finding, beside a stand-in for Spring 7.
 */
class LibraryReadersTest {
  private static final String LOOKS_UP =
      "boolean has(java.lang.reflect.Method m) { return m.isAnnotationPresent(javax.annotation.PostConstruct.class); }";

  private Project project;

  @BeforeEach
  void compile(@TempDir Path folder) throws IOException {
    project =
        new Project(folder)
            .compile(
                "spring",
                "javax.annotation; @Kept public @interface PostConstruct {}",
                "org.springframework.stereotype; @Kept public @interface Component {}",
                "org.springframework.beans.factory.config; public interface BeanPostProcessor {}",
                "org.springframework.context; class Reader { String name = \"jakarta.annotation.PostConstruct\"; }")
            .compile(
                "app",
                """
                p; class Plain { @javax.annotation.PostConstruct void start() {} }
                @org.springframework.stereotype.Component class Bean { @javax.annotation.PostConstruct void start() {} }
                """);
  }

  private List<String> reportedBeside(String library) throws IOException {
    return Checker.check(project.compile("library", library).paths()).issues().stream()
        .filter(issue -> issue.rule().equals("ignored-namespace"))
        .map(issue -> issue.element().replaceAll("#.*", ""))
        .toList();
  }

  @Test
  void holdingTheNameSilencesNothing() throws IOException {
    assertThat(
            reportedBeside(
                "q; class Known { List<Object> all = List.of(javax.annotation.PostConstruct.class); }"))
        .containsExactly("p.Bean", "p.Plain");
  }

  @Test
  void describingItSilencesNothing() throws IOException {
    assertThat(reportedBeside("io.swagger; class Schema { " + LOOKS_UP + " }"))
        .containsExactly("p.Bean", "p.Plain");
  }

  @Test
  void aContainerThatSpringNeverMeetsDoesNotServeItsBeans() throws IOException {
    assertThat(reportedBeside("q; class Container { " + LOOKS_UP + " }")).containsExactly("p.Bean");
  }

  @Test
  void aPostProcessorMayReadItWhereverItKeepsTheName() throws IOException {
    assertThat(
            reportedBeside(
                """
        q; class Known { static final Class<? extends Annotation> START = javax.annotation.PostConstruct.class; }
        class Support implements org.springframework.beans.factory.config.BeanPostProcessor {
          boolean has(java.lang.reflect.Method m) { return m.isAnnotationPresent(Known.START); }
        }
        """))
        .isEmpty();
  }
}
