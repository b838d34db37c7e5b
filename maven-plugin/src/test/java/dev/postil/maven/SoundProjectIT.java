package dev.postil.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Use;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads what maven-invoker-plugin has built from {@code src/it/sound}. */
class SoundProjectIT {
  private static final Path PROJECT = Path.of("target/it/sound").toAbsolutePath();
  private static final Path API = PROJECT.resolve("api/target/api-1.jar");
  private static final Path BOOT = PROJECT.resolve("boot/target/boot-1.jar");
  private static final String ROUTE = "com.acme.api.Route";
  private static final String INDEX = "META-INF/postil.idx";

  @TempDir Path folder;

  @Test
  void providedAndOptionalDependenciesGiveNoFinding() throws IOException {
    assertThat(log())
        .filteredOn(line -> line.contains(" errors, "))
        .hasSize(3)
        .allMatch(line -> line.contains(" 0 errors, 0 warnings"));
  }

  @Test
  void modulesWithoutClassesAreLeftAlone() throws IOException {
    assertThat(log()).filteredOn(line -> line.contains("No classes in ")).hasSize(4);
    assertThat(PROJECT.resolve("target/classes")).doesNotExist();
    assertThat(names(PROJECT.resolve("empty/target/empty-1.jar"))).doesNotContain(INDEX);
  }

  @Test
  void aSecondBuildCompilesAndPacksNothing() throws IOException {
    assertThat(logOfBuild(1)).anyMatch(line -> line.contains("Recompiling the module"));
    assertThat(logOfBuild(2))
        .anyMatch(line -> line.contains("Indexed the classes"))
        .noneMatch(line -> line.contains("Recompiling") || line.contains("Building jar"));
  }

  @Test
  void parallelBuildsDoNotWarnOfThePlugin() throws IOException {
    assertThat(log())
        .anyMatch(line -> line.contains("MultiThreadedBuilder"))
        .noneMatch(line -> line.contains("WARNING") && line.contains("postil-maven-plugin"));
  }

  @Test
  void theEmbeddedIndexAnswersWithoutTheClassesBeingRead() throws IOException {
    assertThat(uses(spoil(API, "com/acme/api/Health.class"), ROUTE))
        .hasSize(1)
        .isEqualTo(uses(PROJECT.resolve("api/target/classes"), ROUTE));
  }

  @Test
  void aBootJarGivesTheCleanResultFromOutside() throws IOException {
    assertThat(uses(BOOT, ROUTE)).isEqualTo(cleanResult());
    assertThat(uses(spoil(BOOT, "BOOT-INF/classes/com/acme/shop/Shop.class"), ROUTE))
        .isEqualTo(cleanResult());
    assertThat(AnnotationIndex.scan(List.of(BOOT)).packages())
        .filteredOn(each -> each.name().equals("com.acme.shop"))
        .singleElement()
        .hasToString("package com.acme.shop, Shop, version 2.5");
  }

  @Test
  void aBootJarGivesTheCleanResultFromInside() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-jar", BOOT.toString())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    assertThat(process.waitFor()).as(Files.readString(err)).isZero();

    List<String> expected = new ArrayList<>(cleanResult());
    expected.add("package com.acme.shop, Shop, version 2.5");
    expected.add(BOOT.toRealPath() + "!/BOOT-INF/classes");
    assertThat(Files.readAllLines(out)).isEqualTo(expected);
  }

  @Test
  void shadingLeavesAStaleIndexThatTheScanPassesOver() throws IOException {
    Path shaded = PROJECT.resolve("shaded/target/shaded-1-shaded.jar");
    Path stale = Files.write(folder.resolve("stale.idx"), read(shaded, INDEX));
    assertThat(AnnotationIndex.open(stale).uses(ROUTE)).hasSize(1);

    assertThat(uses(shaded, ROUTE)).isEmpty();
    assertThat(AnnotationIndex.scan(List.of(shaded)).uses("moved.api.Route"))
        .extracting(use -> use.element().id())
        .containsExactly("com.acme.tool.Tool", "moved.api.Health");
  }

  private static List<String> cleanResult() {
    List<Use> uses =
        AnnotationIndex.scan(
                List.of(
                    PROJECT.resolve("boot/target/classes"), PROJECT.resolve("api/target/classes")))
            .uses(ROUTE);
    assertThat(uses)
        .extracting(use -> use.element().id())
        .containsExactly("com.acme.shop.Shop#buy():void", "com.acme.api.Health");
    return spell(uses);
  }

  private static List<String> uses(Path path, String annotation) {
    AnnotationIndex index = AnnotationIndex.scan(List.of(path));
    assertThat(index.problems()).isEmpty();
    return spell(index.uses(annotation));
  }

  private static List<String> spell(List<Use> uses) {
    return uses.stream().map(use -> use.element().id() + " " + use.annotation()).toList();
  }

  /** A copy in which one entry cannot be inflated, though the directory is unchanged. */
  private Path spoil(Path jar, String entry) throws IOException {
    byte[] bytes = Files.readAllBytes(jar);
    int name = new String(bytes, StandardCharsets.ISO_8859_1).indexOf(entry);
    int extra = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getShort(name - 2);
    int data = name + entry.length() + extra;
    Arrays.fill(bytes, data, data + 16, (byte) 0xFF);
    Path spoilt = Files.write(folder.resolve(jar.getFileName()), bytes);
    assertThatThrownBy(() -> read(spoilt, entry)).isInstanceOf(IOException.class);
    return spoilt;
  }

  private static byte[] read(Path jar, String entry) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.getInputStream(zip.getEntry(entry)).readAllBytes();
    }
  }

  private static List<String> names(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private static List<String> log() throws IOException {
    return logOfBuild(1);
  }

  private static List<String> logOfBuild(int number) throws IOException {
    String all = Files.readString(PROJECT.resolve("build.log"));
    return all.split("Scanning for projects", -1)[number].lines().toList();
  }
}
