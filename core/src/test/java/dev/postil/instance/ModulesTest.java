package dev.postil.instance;

import static dev.postil.instance.Contract.assertDifferent;
import static dev.postil.instance.Contract.assertInterchangeable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Annotations of a named module, with Postil on the class path and as a named module itself. */
@ParameterizedClass
@MethodSource("copies")
class ModulesTest {
  private static final String MODULE = "module app { opens opened; exports exported; }";
  private static final String DOOR =
      "package exported; public interface Door { Object LITERAL = closed.Holder.LITERAL; }";
  private static final String PACKAGE =
      """
      package %s;
      import java.lang.annotation.*;

      @Holder.Public("a") @Holder.Private("a") @Holder.PrivateMember(Holder.Level.LOW)
      public class Holder {
        public int visible;
        int hidden;

        enum Level { LOW, HIGH }
        @Retention(RetentionPolicy.RUNTIME) public @interface Public { String[] value(); }
        @Retention(RetentionPolicy.RUNTIME) @interface Private { String[] value(); }
        @Retention(RetentionPolicy.RUNTIME) public @interface PrivateMember { Level[] value(); }

        public static final Object LITERAL = new Literal();

        record Literal() implements Private {
          public String[] value() { return new String[] {"a"}; }
          public Class<? extends Annotation> annotationType() { return Private.class; }
          public boolean equals(Object other) {
            return other instanceof Private that && java.util.Arrays.equals(value(), that.value());
          }
        }
      }
      """;

  private static ClassLoader app;

  private final PostilCopy postil;

  ModulesTest(PostilCopy postil) {
    this.postil = postil;
  }

  static Stream<Named<PostilCopy>> copies() {
    return Stream.of(
        Named.of("class path", PostilCopy.onClassPath()),
        Named.of("module path", PostilCopy.asNamedModule()));
  }

  @BeforeAll
  static void loadModule(@TempDir Path folder) {
    Map<String, String> texts = new HashMap<>(Map.of("module-info", MODULE, "Door", DOOR));
    for (String name : List.of("opened", "exported", "closed")) {
      texts.put(name + "/Holder", PACKAGE.replace("%s", name));
    }
    app = Sources.module("app", Sources.compile(folder, texts));
  }

  @ParameterizedTest
  @CsvSource({
    "opened,   Public,        GENERATED",
    "opened,   Private,       GENERATED",
    "opened,   PrivateMember, GENERATED",
    "exported, Public,        GENERATED",
    "exported, Private,       PROXY",
    "closed,   Public,        PROXY",
    "closed,   Private,       PROXY",
  })
  void makesAnyAnnotationAndFallsBackOnlyWhereItMust(
      String packageName, String name, Implementation expected) throws Exception {
    Class<?> holder = app.loadClass(packageName + ".Holder");
    Class<? extends Annotation> type =
        app.loadClass(holder.getName() + "$" + name).asSubclass(Annotation.class);
    Annotation jdks = holder.getAnnotation(type);

    Annotation ours = postil.of(type, postil.values(jdks));

    assertThat(Implementation.behind(ours)).isEqualTo(expected);
    assertInterchangeable(ours, jdks);
    assertDifferent(postil.of(type, Map.of("value", List.of())), jdks);
    assertThat(ours.toString()).startsWith("@" + type.getCanonicalName() + "({");
  }

  @Test
  void aProxyIsNoWorseThanTheJdksWhereAMemberTypeIsOutOfReach() throws Exception {
    Class<? extends Annotation> type =
        app.loadClass("exported.Holder$PrivateMember").asSubclass(Annotation.class);
    Annotation jdks = app.loadClass("exported.Holder").getAnnotation(type);
    Annotation ours = postil.of(type, postil.values(jdks));
    assertThat(ours).isEqualTo(jdks).hasSameHashCodeAs(jdks);
    for (Annotation proxy : List.of(jdks, ours)) {
      assertThatThrownBy(() -> type.getMethod("value").invoke(proxy))
          .hasCauseInstanceOf(IllegalAccessError.class);
    }
  }

  @Test
  void comparesWithAHandWrittenInstanceThatItCannotRead() throws Exception {
    Class<?> type = app.loadClass("closed.Holder$Private");
    assertThat(postil.of(type, Map.of("value", "a"))).isEqualTo(handWritten());
    assertThat(postil.of(type, Map.of("value", "b"))).isNotEqualTo(handWritten());
  }

  @Test
  void saysHowToOpenAHandWrittenInstance() {
    assertThatExceptionOfType(InaccessibleObjectException.class)
        .isThrownBy(() -> postil.values(handWritten()))
        .withMessageStartingWith("@closed.Holder.Private: the members of a closed.Holder$Literal")
        .withMessageEndingWith(addOpens("closed"));
  }

  @Test
  void opensExactlyTheMembersThatTheJdkWould() throws Exception {
    for (String packageName : List.of("opened", "exported", "closed")) {
      for (String name : List.of("visible", "hidden")) {
        Field field = field(packageName, name);
        if (field(packageName, name).trySetAccessible()) {
          postil.open(List.of(field));
          assertThat(isFlagSet(field)).isTrue();
        } else {
          assertThatExceptionOfType(InaccessibleObjectException.class)
              .isThrownBy(() -> postil.open(List.of(field)))
              .withMessageEndingWith(field + " needs " + addOpens(packageName));
        }
      }
    }
  }

  private String addOpens(String packageName) {
    String target = postil.equals(PostilCopy.onClassPath()) ? "ALL-UNNAMED" : "dev.postil";
    return "--add-opens app/" + packageName + "=" + target;
  }

  private static Object handWritten() throws Exception {
    return app.loadClass("exported.Door").getField("LITERAL").get(null);
  }

  private static Field field(String packageName, String name) throws Exception {
    return app.loadClass(packageName + ".Holder").getDeclaredField(name);
  }

  @SuppressWarnings("deprecation") // Nothing else tells the flag.
  private static boolean isFlagSet(Field field) {
    return field.isAccessible();
  }
}
