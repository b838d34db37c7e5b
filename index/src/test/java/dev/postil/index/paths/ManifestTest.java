package dev.postil.index.paths;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Problem;
import dev.postil.index.testing.Jars;
import dev.postil.index.textfile.JarManifest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ManifestTest extends Scratch {
  private static final String SAVED =
      """
      Manifest-Version: 1.0
      Implementation-Title: Café
      Class-Path: li
       b.jar

      Name: shop/order/
      Implementation-Title: Orders

      Name: shop/Cart.class
      Implementation-Title: A file
      """;

  @Test
  void whatTheJdkWritesIsReadAsTheJdkReadsIt() throws IOException {
    Random random = new Random(2);
    for (int round = 0; round < 200; round++) {
      Manifest written = new Manifest();
      written.getMainAttributes().putValue("Manifest-Version", "1.0");
      fill(written.getMainAttributes(), random);
      for (String name : List.of("a/", "a/b/", "é".repeat(60) + "/", "a/B.class", "a.c/")) {
        fill(written.getEntries().computeIfAbsent(name, each -> new Attributes()), random);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      written.write(bytes);
      Manifest jdk = new Manifest(new ByteArrayInputStream(bytes.toByteArray()));
      List<String> complaints = new ArrayList<>();
      JarManifest read = JarManifest.parse(bytes.toByteArray(), complaints);
      assertThat(complaints).isEmpty();
      assertThat(read.main()).isEqualTo(asMap(jdk.getMainAttributes()));
      assertThat(read.packages())
          .hasSize(3)
          .allSatisfy(
              (name, section) ->
                  assertThat(section)
                      .isEqualTo(asMap(jdk.getAttributes(name.replace('.', '/') + "/"))));
    }
  }

  private static void fill(Attributes section, Random random) {
    List<String> letters = List.of("a", " ", ":", ": ", "é", "€", "\uD83D\uDE00", "\t");
    for (String key : List.of("Sealed", "CLASS-PATH", "x_1", "Implementation-Title")) {
      if (random.nextBoolean()) {
        section.putValue(
            key,
            random
                .ints(random.nextInt(120), 0, letters.size())
                .mapToObj(letters::get)
                .collect(joining()));
      }
    }
  }

  private static Map<String, String> asMap(Attributes section) {
    Map<String, String> map = new HashMap<>();
    section.forEach(
        (key, value) -> map.put(key.toString().toLowerCase(Locale.ROOT), (String) value));
    return map;
  }

  static Stream<byte[]> asPeopleSaveIt() {
    return Stream.of(
        text(SAVED),
        text(SAVED.replace("\n", "\r\n")),
        text(SAVED.replace("\n", "\r")),
        text("\uFEFF" + SAVED),
        text("\n" + SAVED + "\n\n\032"),
        text(SAVED.strip()),
        text(SAVED.replace(": ", ":")),
        text(SAVED.replace("Implementation-Title", "IMPLEMENTATION-TITLE").replace("Name", "name")),
        text(SAVED.replace("Class-Path", "Long: " + "x".repeat(2000) + "\nClass-Path")),
        SAVED.replace("é", "\u00C3\n \u00A9").getBytes(ISO_8859_1),
        SAVED.getBytes(ISO_8859_1),
        SAVED.getBytes(StandardCharsets.UTF_16),
        SAVED.getBytes(StandardCharsets.UTF_16LE));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("asPeopleSaveIt")
  void itIsReadAsPeopleSaveIt(byte[] saved) throws IOException {
    libJar("lib.jar");
    Map<String, byte[]> entries = Shop.under("", "shop/");
    entries.put("meta-inf/Manifest.mf", saved);
    AnnotationIndex index = scan(jar("app.jar", entries));
    assertWhole(index);
    assertThat(index.problems().stream().anyMatch(Problem::isError))
        .isEqualTo(isRefusedByTheJdk(saved));
    assertThat(index.packages())
        .extracting(each -> each.implementationTitle().orElse("none"))
        .containsExactly("none", "Café", "Orders");
  }

  private static boolean isRefusedByTheJdk(byte[] saved) {
    try {
      var unused = new Manifest(new ByteArrayInputStream(saved));
      return false;
    } catch (IOException e) {
      return true;
    }
  }

  @Test
  void aMutatedManifestIsRefusedExactlyIfTheJdkRefusesIt() {
    Set<Boolean> outcomes = new HashSet<>();
    for (int seed = 0; seed < 3000; seed++) {
      byte[] mutated = Mutations.of(text(SAVED), seed);
      List<String> errors = new ArrayList<>();
      JarManifest.parse(mutated, errors);
      assertThat(!errors.isEmpty())
          .as("%s in%n%s", errors, new String(mutated, ISO_8859_1))
          .isEqualTo(isRefusedByTheJdk(mutated));
      outcomes.add(errors.isEmpty());
    }
    assertThat(outcomes).hasSize(2);
  }

  @Test
  void aLastLineWithNoLineBreakIsIgnoredAsByTheJvmAndPointedOut() throws Exception {
    libJar("lib.jar");
    Map<String, byte[]> entries = Shop.under("", "shop/");
    entries.put(MANIFEST, text("Manifest-Version: 1.0\nClass-Path: lib.jar"));
    Path app = jar("app.jar", entries);
    try (URLClassLoader loader = Jars.loader(List.of(app))) {
      assertThat(loader.getResource("lib/Tag.class")).isNull();
    }
    assertThat(scan(app).knows("lib.Tag")).isFalse();
    assertThat(problems(scan(app)))
        .containsExactly(
            "SKIPPED app.jar: META-INF/MANIFEST.MF: line 2 has no effect, here or in the JVM: end it with a line break");
  }

  @ParameterizedTest
  @CsvSource({
    "'Sealed: true ', 2, true",
    "'Sealed:  true', 2, true",
    "'Sealed: true|   ', 2, true",
    "'Multi-Release: true\t', 2, true",
    "'|Name: shop/ |Sealed: true', 3, shop/"
  })
  void aSpaceThatUndoesALineForTheJvmIsPointedOut(String lines, int number, String value)
      throws Exception {
    Path jar = jar("shop.jar", Shop.classes(), lines.replace('|', '\n'));
    try (URLClassLoader loader = Jars.loader(List.of(jar));
        JarFile file = new JarFile(jar.toFile())) {
      assertThat(loader.loadClass("shop.Cart").getPackage().isSealed()).isFalse();
      assertThat(file.isMultiRelease()).isFalse();
    }
    AnnotationIndex index = scan(jar);
    assertThat(index.packages()).hasSize(3).noneMatch(each -> each.isSealed());
    assertThat(problems(index))
        .containsExactly(
            "SKIPPED shop.jar: META-INF/MANIFEST.MF: line %d has no effect, here or in the JVM: remove the white space around \"%s\""
                .formatted(number, value));
  }

  @Test
  void aSpaceThatChangesNothingIsNoProblem() throws IOException {
    assertClean(scan(jar("shop.jar", Shop.classes(), "Sealed: false ", "Built-By: true ")));
  }

  @Test
  void aLineThatTheJdkRefusesIsNamedAndTheClassesAreRead() throws IOException {
    Map<String, String> causes =
        Map.of(
            "git.commit: abc",
            "line 2 has a name that is not up to 70 letters, digits, - and _",
            "Built By: me",
            "line 2 has a name that is not up to 70 letters, digits, - and _",
            "A".repeat(71) + ": b",
            "line 2 has a name that is not up to 70 letters, digits, - and _",
            "Version:1.0",
            "line 2 needs a space after its colon",
            "A: " + "b".repeat(509),
            "line 2 is longer than 511 bytes; fold it",
            "A: b\n c\nno colon",
            "line 4 is not of the form \"Name: value\"",
            "\nClass-Path: a.jar",
            "line 3 follows a blank line, so it must start with \"Name:\"");
    for (Map.Entry<String, String> each : causes.entrySet()) {
      Path jar = jar("shop.jar", Shop.classes(), each.getKey());
      try (JarFile jdk = new JarFile(jar.toFile())) {
        assertThatThrownBy(jdk::getManifest).isInstanceOf(IOException.class);
      }
      assertWhole(scan(jar));
      assertThat(problems(scan(jar)))
          .containsExactly(
              "DAMAGED shop.jar: META-INF/MANIFEST.MF: "
                  + each.getValue()
                  + ". The JVM cannot load this jar's classes");
    }
  }
}
