package dev.postil.index.check.framework;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.Finding;
import dev.postil.index.IndexBuilder;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.core.SpringVersion;
import org.springframework.web.method.HandlerMethod;

/**
 * Small projects on the Spring 7 of the tests' class path. Nothing is started here: the module
 * {@code integration} compares the rules with running frameworks.
 */
abstract class Projects {
  static final Path CONTEXT = Jars.locationOf(ApplicationContext.class);
  static final List<Path> SPRING =
      List.of(
          CONTEXT,
          Jars.locationOf(BeanFactory.class),
          Jars.locationOf(SpringVersion.class),
          Jars.locationOf(HandlerMethod.class));

  static final String MAIN =
      "class Main { public static void main(String[] a) { new AnnotationConfigApplicationContext(\"app\"); } }";

  private static final String IMPORTS =
      """
      import java.lang.annotation.*;
      import org.springframework.cache.annotation.*;
      import org.springframework.context.annotation.*;
      import org.springframework.scheduling.annotation.*;
      import org.springframework.stereotype.*;
      import org.springframework.web.bind.annotation.*;
      """;

  @TempDir Path folder;

  /** Compiles classes into a folder and package of this name, against those compiled before. */
  final Path project(String name, String source, String... options) throws IOException {
    List<Path> earlier;
    try (Stream<Path> folders = Files.list(folder)) {
      earlier = folders.filter(Files::isDirectory).toList();
    }
    String complete =
        "package "
            + name
            + ";"
            + IMPORTS
            + source.replace("@Kept", "@Retention(RetentionPolicy.RUNTIME)");
    return Javac.compile(folder.resolve(name), earlier, List.of(options), complete);
  }

  /** Empty annotation types, or classes if a name starts with {@code class}. */
  final Path stubs(String folderName, String... names) {
    return Javac.compile(
        folder.resolve(folderName), Stream.of(names).map(Projects::stub).toArray(String[]::new));
  }

  private static String stub(String name) {
    int dot = name.lastIndexOf('.');
    String kind =
        name.startsWith("class ")
            ? "class"
            : "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @interface";
    return "package %s; public %s %s {}"
        .formatted(name.substring(name.indexOf(' ') + 1, dot), kind, name.substring(dot + 1));
  }

  static void write(Path root, String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  /** The first path is checked, with the others and Spring for look-up. */
  static IndexBuilder withSpring(Path checked, Path... others) {
    IndexBuilder builder = AnnotationIndex.builder().add(checked);
    Stream.concat(Stream.of(others), SPRING.stream()).forEach(builder::addForLookUp);
    return builder;
  }

  static List<Finding> findings(IndexBuilder builder) {
    return builder.scan().check().stream().filter(each -> each.rule().needsWholePath()).toList();
  }

  /** Each finding as its rule and its element without the signature. */
  static List<String> check(IndexBuilder builder) {
    return findings(builder).stream()
        .map(each -> each.rule().label() + " " + each.element().replaceAll("\\(.*\\)[^/]*", ""))
        .toList();
  }

  static List<String> check(Path checked, Path... others) {
    return check(withSpring(checked, others));
  }
}
