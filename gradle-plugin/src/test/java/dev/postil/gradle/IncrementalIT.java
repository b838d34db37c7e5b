package dev.postil.gradle;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Edits {@code src/it/literals}. Each incremental build must equal javac's of all the sources. */
@ExtendWith(OnRealGradle.class)
class IncrementalIT {
  private static final String SOURCES = "app/src/main/java/app/";
  private static final String CLASSES = "app/build/classes/java/main";

  @TempDir Path folder;
  private Gradle gradle;
  private Sample sample;

  @ParameterizedTest
  @MethodSource(OnRealGradle.EACH)
  void eachEditGivesTheClassesOfACleanBuild(Gradle installed) throws IOException {
    gradle = installed;
    sample = Sample.copy("literals", folder.resolve("literals"));
    gradle.run(sample, ":app:compileJava").succeeded();
    assertThat(classesIn(sample.file(CLASSES)))
        .containsKeys("OuterLiteral.class", "PlainLiteral.class", "NestedLiteral.class")
        .containsKeys("RemoteOne.class", "Tag$Container.class");

    edit("Unrelated", "before", "after");
    edit("Plain", "default 1", "default 2");
    edit("Constants", "first", "second");
    edit("Constants", "RemoteOne", "RemoteTwo");
    edit("Constants", "lang.String", "lang.Long");
    edit("Item", "Item {}", "Item<T> {}");
    edit("Level", "LOW,", "NONE, LOW,");
    edit("Tag", "RUNTIME", "CLASS");
    sample.edit("lib/src/main/java/lib/Remote.java", "80", "443");
    compile("a default in another project");
    edit("Outer", "@dev.postil.Instantiable", "");
    Files.delete(sample.file(SOURCES + "Requests.java"));
    compile("a deleted request");
    assertThat(classesIn(sample.file(CLASSES)).keySet())
        .filteredOn(name -> name.matches("\\w*(Literal|Remote)\\w*\\.class"))
        .containsExactly("NestedLiteral.class");
  }

  private void edit(String type, String was, String now) throws IOException {
    sample.edit(SOURCES + type + ".java", was, now);
    compile(type + ": " + was);
  }

  private void compile(String change) throws IOException {
    Path untouched = sample.file(CLASSES + "/app/Untouched.class");
    FileTime written = Files.getLastModifiedTime(untouched);
    Output output = gradle.run(sample, ":app:compileJava", "--info").succeeded();

    assertThat(output.outcome(":app:compileJava")).as(change).isEmpty();
    assertThat(output.text()).as(change).doesNotContain("Full recompilation");
    assertThat(Files.getLastModifiedTime(untouched)).as(change).isEqualTo(written);
    assertThat(classesIn(sample.file(CLASSES))).as(change).isEqualTo(classesIn(cleanBuild()));
  }

  /** The tests' JVM has the compiler plugin, and the exports that it needs. */
  private Path cleanBuild() throws IOException {
    Path output = Files.createTempDirectory(folder, "clean");
    String postil = System.getProperty("java.class.path");
    // With Kotlin's library in sight, the plugin would mark containers for Kotlin.
    String path =
        Stream.concat(
                Stream.of(postil.split(File.pathSeparator))
                    .filter(each -> !each.contains("kotlin-stdlib")),
                Stream.of("" + sample.file("lib/build/classes/java/main")))
            .collect(joining(File.pathSeparator));
    List<String> arguments = new ArrayList<>(List.of("-g"));
    arguments.addAll(List.of("-processorpath", postil, "-cp", path, "-d", output.toString()));
    try (Stream<Path> sources = Files.list(sample.file(SOURCES))) {
      sources.forEach(source -> arguments.add(source.toString()));
    }
    String[] line = arguments.toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, line)).isZero();
    return output;
  }

  private static Map<String, String> classesIn(Path output) throws IOException {
    Map<String, String> classes = new TreeMap<>();
    try (Stream<Path> files = Files.list(output.resolve("app"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        classes.put("" + file.getFileName(), HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return classes;
  }
}
