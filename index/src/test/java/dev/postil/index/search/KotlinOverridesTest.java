package dev.postil.index.search;

import static dev.postil.index.search.Fixture.HIERARCHY;
import static dev.postil.index.search.Fixture.STANDARD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.Search;
import dev.postil.index.testing.Jars;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Overrides and bridges as Kotlin compiles them, from {@code Overrides.kt}. */
class KotlinOverridesTest {
  private static final String PACKAGE = "dev.postil.index.search.kotlin";
  private static final String STEP = PACKAGE + ".Step";

  private static Fixture fixture;

  @BeforeAll
  static void copy(@TempDir Path temp) throws Exception {
    String folder = PACKAGE.replace('.', '/');
    Path classes = temp.resolve("classes");
    Path compiled = Jars.locationOf(KotlinOverridesTest.class).resolve(folder);
    Path copy = Files.createDirectories(classes.resolve(folder));
    for (Map.Entry<String, byte[]> file : Jars.entries(compiled).entrySet()) {
      Files.write(copy.resolve(file.getKey()), file.getValue());
    }
    fixture = new Fixture(classes, PACKAGE, kotlin.Unit.class);
  }

  private static List<Object> found(String id) {
    return fixture.values(HIERARCHY, id, STEP, "value");
  }

  private static List<String> methods(Search search, String type) {
    return search.methods(fixture.load(PACKAGE + "." + type), fixture.type(STEP)).stream()
        .map(LiveElements::id)
        .map(Fixture::shorten)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Texts#drop(String)                  | [0, 1]
          Longs#drop(long)                    | [0, 1]
          Longs#drop(long)/0                  | [10]
          MoreLongs#drop(long)                | [0, 1]
          Doubles#drop(double)                | [0, 1]
          WithBody#drop(int)                  | [0, 1]
          Mixed#put(char,boolean,int,Integer) | [1]
          """)
  void aPrimitiveOverridesItsBox(String element, String values) {
    assertThat(found(element)).hasToString(values);
  }

  @Test
  void anOverloadBesideTheOverrideInheritsNothing() {
    assertThat(found("Longs#drop(int)")).isEmpty();
    assertThat(found("Optionals#drop(long)")).isEmpty();
    assertThat(found("Optionals#drop(Long)")).containsExactly(1);
  }

  @Test
  void aBridgeIsSearchedAsThePrimitiveMethodThatItCalls() {
    assertThat(found("Longs#drop(Object)")).containsExactly(0, 1);
    assertThat(found("Joined#drop(Object)")).containsExactly(2, 1);
    assertThat(found("TakesBody#drop(int)")).containsExactly(0, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "Texts, Texts#drop(String)",
    "Longs, Longs#drop(long)",
    "MoreLongs, MoreLongs#drop(long)",
    "Doubles, Doubles#drop(double)",
    "Joined, Unaware#drop(long)",
    "BelowJoined, Unaware#drop(long)"
  })
  void anOverrideIsListedOnce(String type, String method) {
    assertThat(methods(HIERARCHY, type)).containsExactly(method);
  }

  @Test
  void aBridgeThatIsNotSyntheticIsNotListed() {
    for (String type : List.of("Words", "TakesBody")) {
      assertThat(fixture.load(PACKAGE + "." + type).getDeclaredMethods())
          .anyMatch(
              method ->
                  method.isBridge()
                      && !method.isSynthetic()
                      && method.isAnnotationPresent(fixture.type(STEP)));
    }
    assertThat(methods(STANDARD, "Words")).containsExactly("Words#contains(String)");
    assertThat(methods(STANDARD, "TakesBody")).isEmpty();
    assertThat(methods(HIERARCHY, "TakesBody")).containsExactly("WithBody#drop(int)");
  }
}
