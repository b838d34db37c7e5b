package dev.postil.check.lookups;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.check.model.Application;
import dev.postil.check.path.Names;
import dev.postil.check.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where an own look-up puts an own annotation in effect. */
class LookupReachTest {
  private static final String MARKED =
      """
      p; @Kept @interface Mark {}
      @Mark class Base { @Mark int inherited; }
      class Shop extends Base { @Mark public int open; @Mark int hidden; @Mark void sell() {} }
      class Other { @Mark int unseen; }
      """;

  @TempDir Path folder;

  private List<String> inEffect(String members) throws IOException {
    Project project =
        new Project(folder)
            .compile(
                "app", MARKED, "p; import java.lang.reflect.*; class Main { " + members + " }");
    Application app = project.application();
    return app.classPath().uses("p.Mark").stream()
        .filter(use -> LookupReach.of(app).reach(use).orElseThrow().isYes())
        .map(use -> Names.of(use.element()))
        .toList();
  }

  private List<String> inEffectByMain(String statements) throws IOException {
    return inEffect("public static void main(String[] a) throws Exception { " + statements + " }");
  }

  @Test
  void declaredFieldsAreThoseOfOneClass() throws IOException {
    assertThat(
            inEffectByMain(
                "for (Field f : Shop.class.getDeclaredFields()) f.getAnnotation(Mark.class);"))
        .containsExactlyInAnyOrder("Shop.open", "Shop.hidden");
  }

  @Test
  void getFieldsSeesOnlyPublicOnes() throws IOException {
    assertThat(
            inEffectByMain(
                "Arrays.stream(Shop.class.getFields()).forEach(f -> f.getAnnotation(Mark.class));"))
        .containsExactly("Shop.open");
  }

  @Test
  void aNameSelectsOneMember() throws IOException {
    assertThat(
            inEffectByMain(
                "Shop.class.getDeclaredField(\"hidden\").isAnnotationPresent(Mark.class);"))
        .containsExactly("Shop.hidden");
  }

  @Test
  void aHelperReachesWhatItsCallersGiveItAndItsSuperclasses() throws IOException {
    assertThat(
            inEffect(
                """
                public static void main(String[] a) { print(new Shop()); }
                static void print(Object o) {
                  for (Class<?> c = o.getClass(); c != null; c = c.getSuperclass())
                    for (Field f : c.getDeclaredFields()) has(f, Mark.class);
                }
                static boolean has(Field f, Class<? extends Annotation> t) { return f.isAnnotationPresent(t); }
                """))
        .containsExactlyInAnyOrder("Shop.open", "Shop.hidden", "Base.inherited");
  }

  @Test
  void aTypeTestIsALookUp() throws IOException {
    assertThat(
            inEffectByMain(
                "for (Method m : Shop.class.getDeclaredMethods()) for (Annotation each : m.getAnnotations()) if (each instanceof Mark) return;"))
        .containsExactly("Shop.sell()");
  }

  @Test
  void aLookUpThatNothingCallsReachesNothing() throws IOException {
    assertThat(inEffect("boolean unused() { return Base.class.isAnnotationPresent(Mark.class); }"))
        .isEmpty();
  }

  @Test
  void namingTheTypeIsNoLookUp() throws IOException {
    assertThat(inEffectByMain("System.out.println(Mark.class);")).isEmpty();
  }
}
