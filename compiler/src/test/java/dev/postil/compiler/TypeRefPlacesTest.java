package dev.postil.compiler;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Puts a reference in each place that {@code places.txt} marks with {@code HERE}. */
class TypeRefPlacesTest {
  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"-proc:none", "-implicit:class"})
  void textGivesTheSameClassFilesAsTheList(String withOrWithoutRounds) throws IOException {
    Javac javac = Javac.withPostil().options(withOrWithoutRounds);

    Compilation text = javac.compile(temp, places("@TypeRef(of = \"List<? extends Set[]>\")"));
    Compilation list =
        javac.compile(
            temp,
            places(
                "@TypeRef({List.class, TypeRef.Extends.class, TypeRef.Raw.class, Set[].class})"));

    assertThat(classFiles(text.clean())).isNotEmpty().isEqualTo(classFiles(list.clean()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @TypeRef(String.class)      | java.lang.String is not a subtype of java.util.Collection
          @TypeRef(of = "String")     | java.lang.String is not a subtype of java.util.Collection
          @TypeRef(List.class)        | bad @TypeRef: java.util.List takes 1 type argument
          @TypeRef(of = "List<?, ?>") | bad @TypeRef: java.util.List takes 1 type argument
          @TypeRef(of = "List<")      | bad @TypeRef: "List<" is not a type
          @TypeRef(of = "V" + 1)      | bad @TypeRef: no class has the fully qualified name V1
          """)
  void aMistakeIsReportedOnceAtEachPlace(String reference, String message) throws IOException {
    Compilation compilation = Javac.withPostil().compile(temp, places(reference));

    assertThat(compilation.diagnostics()).allMatch(line -> line.contains(": error: " + message));
    assertThat(compilation.diagnostics())
        .map(line -> line.substring(0, line.indexOf(": error")))
        .containsExactlyInAnyOrderElementsOf(positionsOf(reference));
  }

  private static String places(String reference) throws IOException {
    return Sources.resource("sources/places.txt").replace("HERE", reference);
  }

  private static List<String> positionsOf(String reference) throws IOException {
    List<String> positions = new ArrayList<>();
    String file = "";
    int number = 0;
    for (String line : places(reference).lines().toList()) {
      number++;
      if (line.startsWith("=== ")) {
        file = line.substring(line.indexOf('/') + 1);
        number = 0;
      }
      for (int at = line.indexOf(reference); at >= 0; at = line.indexOf(reference, at + 1)) {
        positions.add(file + ":" + number + ":" + (at + 1));
      }
    }
    return positions;
  }

  private static Map<String, String> classFiles(Compilation compilation) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(compilation.classes().resolve("p"))) {
      for (Path file : files.toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file, ISO_8859_1));
      }
    }
    return contents;
  }
}
