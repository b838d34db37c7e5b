package dev.postil.index.paths;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A small application in {@code shop} with its library in {@code lib}, compiled once. */
public final class Shop {
  private static final String IMPORTS = "import java.lang.annotation.*; import java.util.*;";
  private static final String KEPT = IMPORTS + "@Retention(RetentionPolicy.RUNTIME) ";
  private static final String[] SOURCES = {
    "package lib;" + KEPT + "@Inherited public @interface Audited { String by() default \"all\"; }",
    "package lib;" + KEPT + "@Repeatable(Tags.class) public @interface Tag { String value(); }",
    "package lib;" + KEPT + "public @interface Tags { Tag[] value(); }",
    "package lib;" + KEPT + "@Target(ElementType.TYPE_USE) public @interface Valid {}",
    "package lib;"
        + KEPT
        + "@Route(verb = Verb.PUT) public @interface Put {"
        + "@dev.postil.AliasFor(annotation = Route.class) String path() default \"\"; }",
    "package lib;"
        + KEPT
        + """
        public @interface Route {
          String path() default "/"; Verb verb() default Verb.GET; Class<?> by() default Tool.class;
          long[] limits() default {1, 2}; double weight() default 0.5; Tag tag() default @Tag("t");
        }""",
    "package lib; public @interface Note { char value(); }",
    "package lib; public enum Verb { GET, PUT }",
    "package lib; public class Tool { public class Part {} }",
    "package lib; public class Unused {}",
    "package lib; @Audited public class Base { protected Base() {} }",
    "package lib; public class Middle extends Base {}",
    "package lib; public interface Api<T> { @Route(path = \"/api\") void take(@Tag(\"p\") T t); }",
    "@lib.Tag(\"package\") package shop;",
    """
    package shop;
    import java.util.*;
    import lib.*;
    @Tag("a") @Tag("b") @Note('n')
    public class Cart extends Middle implements Api<String> {
      @Route(verb = Verb.PUT, by = int[].class, limits = 7) Map<@Valid String, ? extends @Valid Tool.Part[]> items;
      @Put(path = "/cart") public void take(String item) {}
      <T extends @Valid Number> @Valid T total() throws @Valid Exception { return null; }
      Object tag() { return new Object() { @Tag("local") int f = Cart.class.getAnnotation(Tag.class).hashCode(); }; }
      class Line { Line(@Tag("count") int count) {} }
    }""",
    "package shop.order; public record Order(@lib.Tag(\"id\") @lib.Valid long id) {}"
  };

  private static final Map<String, byte[]> CLASSES = compile(SOURCES);

  private Shop() {}

  /** The class files of some sources, by entry name. */
  static Map<String, byte[]> compile(String... sources) {
    try {
      Path folder = Files.createTempDirectory("shop");
      Map<String, byte[]> entries = Jars.entries(Javac.compile(folder, sources));
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
      return entries;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** All class files by entry name. The map may be changed. */
  public static Map<String, byte[]> classes() {
    return under("", "");
  }

  /** The class files whose names start with {@code start}, moved into {@code folder}. */
  static Map<String, byte[]> under(String folder, String start) {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    CLASSES.forEach(
        (name, bytes) -> {
          if (name.startsWith(start)) {
            entries.put(folder + name, bytes.clone());
          }
        });
    return entries;
  }

  /** The contents of a plain jar of all the classes. */
  static List<String> clean(Path scratch) throws IOException {
    Path jar = Files.write(Files.createTempFile(scratch, "clean", ".zip"), Jars.zip(classes()));
    List<String> contents = Answers.contents(AnnotationIndex.scan(List.of(jar)));
    Files.delete(jar);
    return contents;
  }
}
