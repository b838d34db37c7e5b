package dev.postil.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls javac as Gradle does after an edit: the rest of the project is there as class files. */
class IncrementalCompilationTest {
  private static final String TAG =
      "=== p/Tag.java\npackage p;\n@dev.postil.AutoRepeatable public @interface Tag {}\n";

  @TempDir Path temp;

  @Test
  void gradleIsToldThatTheProcessorAggregatesAnnotationsThatClassFilesKeep() throws Exception {
    assertThat(Sources.resource("META-INF/gradle/incremental.annotation.processors").lines())
        .containsExactly(
            PostilProcessor.class.getName() + ",aggregating",
            AutoRepeatableProcessor.class.getName() + ",isolating");
    for (String name : new PostilProcessor().getSupportedAnnotationTypes()) {
      Class<?> type = Class.forName(name.replaceAll("(?<!postil)\\.(?=[A-Z])", "\\$"));
      assertThat(type.getAnnotation(Retention.class).value())
          .as(name)
          .isNotEqualTo(RetentionPolicy.SOURCE);
    }
  }

  @Test
  void requestsInClassFilesGiveTheLiteralsThatTheirSourcesGave() throws Exception {
    String sources = Sources.resource("sources/literals.txt");
    Path classes = Javac.withPostil().compile(temp, sources).clean().classes();
    Map<String, String> clean = contents(classes);
    for (String file : clean.keySet()) {
      if (file.matches(".*Literal.*|p/Tags.*|q/Tag[.$].*")) {
        Files.delete(classes.resolve(file));
      }
    }

    // javac takes no package-info by name, so Gradle compiles that again.
    Javac.withPostil()
        .classPath(classes)
        .options("-processor", PostilProcessor.class.getName())
        .processing("p.Route", "p.Tag", "p.Every", "p.Names", "p.Holder", "q.Wishes")
        .compileTo(classes, only("q/package-info.java", sources))
        .clean();

    assertThat(contents(classes)).containsOnlyKeys(clean.keySet());
    contents(classes)
        .forEach((file, bytes) -> assertThat(bytes.equals(clean.get(file))).as(file).isTrue());
  }

  @Test
  void aCompiledContainerShadowsAClassAsOneInSourceDoes() throws Exception {
    String sources =
        TAG
            + """
            === p/Container.java
            package p; class Container {}
            === p/Fake.java
            package p; abstract class Fake implements Tag { Container field; }
            """;
    List<String> clean = Javac.withPostil().compile(temp, sources).diagnostics();
    Path classes =
        Javac.withPostil().compile(temp, sources.replace("Container field;", "")).classes();

    Compilation later =
        Javac.withPostil().classPath(classes).compileTo(classes, only("p/Fake.java", sources));

    assertThat(later.diagnostics()).hasSize(1).isEqualTo(clean);
    // In another project the container is a member class like any other.
    Javac.withPostil().classPath(classes).compileTo(temp, only("p/Fake.java", sources)).clean();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@interface User { TypeRef value() default %s; }",
        "class User extends @Use(%s) Object {}",
        "class User { Object o = new @Use(%s) Object(); }"
      })
  void theClassesOfATypeRefAreInTheConstantPoolWhereGradleLooksForDependencies(String user)
      throws Exception {
    String sources =
        """
        === User.java
        import dev.postil.TypeRef;
        %s
        === Use.java
        import java.lang.annotation.*;
        @Target(ElementType.TYPE_USE) @interface Use { dev.postil.TypeRef value(); }
        === Box.java
        class Box<T> {}
        === Item.java
        class Item {}
        """
            .formatted(user.formatted("@TypeRef(of = \"Box<Item[]>\")"));
    Path file = Javac.withPostil().compile(temp, sources).clean().classes().resolve("User.class");

    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-v", file.toString());

    assertThat(listing.toString())
        .containsPattern("= Class .*// Box")
        .containsPattern("= Class .*// Item");
  }

  private List<Path> only(String file, String sources) throws IOException {
    return Sources.write(sources, temp.resolve("edited")).stream()
        .filter(path -> path.endsWith(file))
        .toList();
  }

  private static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = folder.toUri().relativize(file.toUri()).getPath();
        contents.put(name, HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return contents;
  }
}
