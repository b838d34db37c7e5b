package dev.postil.gradle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds {@code src/it/boot}, which has classes from javac and from kotlinc in one package. */
@ExtendWith(OnRealGradle.class)
class BootAndKotlinIT {
  private static final Map<String, String> NEWEST =
      Map.of(
          "kotlin", System.getProperty("kotlin.version"),
          "spring-boot", System.getProperty("spring-boot.version"));

  /** Releases that a build on Gradle 8 would have. */
  private static final Map<String, String> FOR_GRADLE_8 =
      Map.of("kotlin", "2.2.21", "spring-boot", "3.5.16");

  @ParameterizedTest
  @MethodSource(OnRealGradle.EACH)
  void everyArchiveHasAValidIndexAndTheCheckSeesOneApplication(Gradle gradle, @TempDir Path folder)
      throws IOException {
    Sample boot = Sample.copy("boot", folder, gradle.isAtLeast(9) ? NEWEST : FOR_GRADLE_8);
    Output output =
        gradle.run(boot, "jar", "bootJar", "bootWar", "postilCheck", "--sarif=postil.sarif");

    assertThat(output.succeeded().text())
        .contains("not-enabled: ", "  com.acme.Reports#send()  Reports.kt:8  in ")
        .contains("\n0 errors, 1 warning\n");
    assertThat(boot.read("postil.sarif")).contains("\"uri\" : \"src/main/kotlin/Reports.kt\"");
    for (String archive : new String[] {"boot-plain.jar", "boot.jar", "boot.war"}) {
      AnnotationIndex index =
          AnnotationIndex.builder()
              .add(spoil(boot.file("build/libs/" + archive), "com/acme/Reports.class"))
              .ownClassesOnly()
              .scan();
      assertThat(index.problems()).as(archive).isEmpty();
      assertThat(index.uses("org.springframework.scheduling.annotation.Scheduled")).hasSize(1);
    }
  }

  /** Overwrites a class's data, so that only an index that the scan trusts can answer for it. */
  private static Path spoil(Path archive, String entry) throws IOException {
    ByteBuffer zip = ByteBuffer.wrap(Files.readAllBytes(archive)).order(ByteOrder.LITTLE_ENDIAN);
    String text = new String(zip.array(), ISO_8859_1);
    int header = text.lastIndexOf("PK\3\4", text.indexOf(entry));
    int data = header + 30 + zip.getShort(header + 26) + zip.getShort(header + 28);
    Arrays.fill(zip.array(), data, data + 16, (byte) 0xFF);
    return Files.write(archive, zip.array());
  }
}
