package dev.postil.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DependenciesTest {
  static Stream<String> versions() {
    return Stream.of(Dependencies.BOOT_2, Dependencies.BOOT_3, Dependencies.BOOT_4);
  }

  @ParameterizedTest
  @MethodSource("versions")
  void aFixtureRunsOnTheVersionThatWasAskedFor(String version, @TempDir Path folder)
      throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Main.java"),
            """
            class Main {
              public static void main(String[] args) {
                System.out.println("Boot " + org.springframework.boot.SpringBootVersion.getVersion());
              }
            }
            """);
    List<Path> boot = Dependencies.boot(version, "spring-boot-starter").resolve();
    List<Path> classPath =
        Fixtures.compile(folder.resolve("classes"), boot, List.of(), source.toString());

    assertThat(
            Framework.run(classPath.subList(0, 1), boot, "Main")
                .requireSuccess()
                .linesAfter("Boot "))
        .containsExactly(version);
  }
}
