package dev.postil.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.Annotations;
import dev.postil.TypeRef;
import dev.postil.TypeRefs;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each jar in {@code stored} is what that release compiled from the sources beside it. Users have
 * such class files, so none may be made again: a new release that stores more adds its own.
 */
class StoredFormatTest {
  private static final Compilation RELEASED =
      new Compilation(Jars.of(StoredFormatTest.class).resolve("stored/0.1.0.jar"), List.of());
  private static final Path SECOND_RELEASE =
      Jars.of(StoredFormatTest.class).resolve("stored/0.2.0.jar");

  @Test
  void storedReferencesResolveToTheTypesOfTheirFields() throws Exception {
    assertThat(RELEASED.load("p.Stored").getFields())
        .hasSize(10)
        .allSatisfy(
            field ->
                assertThat(TypeRefs.resolve(field.getAnnotation(TypeRef.class)))
                    .isEqualTo(field.getGenericType()));
  }

  @Test
  void aStoredContainerIsImplicitAndAStoredLiteralEqualsItsContents() throws Exception {
    ClassLoader loader = RELEASED.loader();
    var literal = loader.loadClass("p.TagLiteral").getMethod("of", String.class);

    assertThat(Annotations.list(loader.loadClass("p.Stored")))
        .containsExactly(
            (Annotation) literal.invoke(null, "a"), (Annotation) literal.invoke(null, "b"));
  }

  @Test
  void aStoredContainerThatIsNotPublicIsReadByTheJdkAndByPostil() throws Exception {
    Class<?> stored = new Compilation(SECOND_RELEASE, List.of()).load("p.Stored");
    Object[] literals = (Object[]) stored.getMethod("literals").invoke(null);

    assertThat((Object[]) stored.getMethod("repeats").invoke(null))
        .hasSize(2)
        .containsExactly(literals);
    assertThat(Annotations.list(stored).toArray()).containsExactly(literals);
  }

  @Test
  void aStoredRequestIsAnsweredAgain(@TempDir Path temp) throws Exception {
    Compilation again =
        Javac.withPostil()
            .classPath(SECOND_RELEASE)
            .options("-processor", PostilProcessor.class.getName())
            .processing("p.Stored")
            .compile(temp, "");

    assertThat(again.load("p.Old").getInterfaces()).contains(Deprecated.class);
  }

  @Test
  void todaysPluginStoresTheSameLists(@TempDir Path temp) throws Exception {
    Class<?> today =
        Javac.withPostil().compile(temp, Sources.resource("stored/0.1.0.txt")).load("p.Stored");

    for (Field field : RELEASED.load("p.Stored").getFields()) {
      assertThat(today.getField(field.getName()).getAnnotation(TypeRef.class))
          .hasToString(field.getAnnotation(TypeRef.class).toString());
    }
  }
}
