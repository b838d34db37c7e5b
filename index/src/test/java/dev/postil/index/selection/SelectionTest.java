package dev.postil.index.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import dev.postil.index.MemberSelection;
import dev.postil.index.PackageInfo;
import dev.postil.index.Use;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reflection on the same classes is the oracle. */
class SelectionTest {
  private static final String KEPT =
      "import java.lang.annotation.*; @Retention(RetentionPolicy.RUNTIME) ";
  private static final String[] SOURCES = {
    "package api;"
        + KEPT
        + "@Inherited @Repeatable(Route.All.class) public @interface Route {"
        + "@Retention(RetentionPolicy.RUNTIME) @Inherited @interface All { Route[] value(); } }",
    "package api;" + KEPT + "@Route public @interface Get {}",
    "package api;" + KEPT + "public @interface Guarded {}",
    "package api; public interface Handler<T> extends Runnable { @Get void take(T item); }",
    "package api; @Route public abstract class Base extends Thread implements Handler<String> {}",
    """
    package app;
    import api.*;
    @Guarded public class Shop extends Base {
      static { System.setProperty("selection.initialised", "Shop"); }
      @Route @Route int[] stock;
      @Route Shop(int size) {}
      Shop() {}
      @Override public void take(String item) { Runnable lambda = () -> {}; }
      @Route void take(long count) {}
      class Inner implements Runnable { @Get public void run() {} }
      static class Nested extends Shop { class Deeper { static class Alone {} } }
      Object make() { record Local() implements Runnable { public void run() {} } return new Shop() {}; }
    }""",
    "package app; public abstract class Open implements api.Handler<Long> { @api.Route abstract void plan(); public void take(Long n) {} }",
    "package app; public interface Task extends Runnable {}",
    "package app; public enum Mode implements Task { ON; public void run() {} }",
    "@api.Route package app;",
    "package app.test; public class Fake implements app.Task { public void run() {} }"
  };
  private static final Search DEEP = Search.standard().withMetaAnnotations().withHierarchy();

  @TempDir static Path classes;
  private static URLClassLoader loader;
  private static AnnotationIndex index;
  private static final List<Class<?>> ALL = new ArrayList<>();

  @BeforeAll
  static void scan() throws Exception {
    Javac.compile(classes, SOURCES);
    loader = Jars.loader(List.of(classes));
    index = AnnotationIndex.scanPackages(loader, "app");
    for (String file : Jars.entries(classes).keySet()) {
      if (file.startsWith("app/") && !file.endsWith("-info.class")) {
        ALL.add(Class.forName(file.replace(".class", "").replace('/', '.'), false, loader));
      }
    }
    ALL.sort(Comparator.comparing(Class::getName));
  }

  @AfterAll
  static void nothingWasInitialised() throws IOException {
    loader.close();
    assertThat(System.getProperty("selection.initialised")).isNull();
  }

  private static List<Class<?>> classesWhere(Predicate<Class<?>> condition) {
    return ALL.stream().filter(condition).toList();
  }

  private static <M extends Member> List<M> members(Function<Class<?>, M[]> declared) {
    return ALL.stream()
        .flatMap(type -> Stream.of(declared.apply(type)))
        .filter(member -> !member.isSynthetic())
        .toList();
  }

  private static Class<? extends Annotation> annotation(String name) throws ClassNotFoundException {
    return loader.loadClass("api." + name).asSubclass(Annotation.class);
  }

  @Test
  void withNoConditionAllIsSelectedButWhatCompilersMakeUp() {
    assertThat(index.selectClasses().load(loader)).isEqualTo(ALL);
    assertThat(index.selectMethods().load(loader))
        .containsExactlyInAnyOrderElementsOf(members(Class::getDeclaredMethods));
    assertThat(index.selectFields().load(loader))
        .containsExactlyInAnyOrderElementsOf(members(Class::getDeclaredFields));
    assertThat(index.selectConstructors().load(loader))
        .containsExactlyInAnyOrderElementsOf(members(Class::getDeclaredConstructors));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java.lang.Runnable",
        "java.lang.Thread",
        "java.lang.Comparable",
        "api.Handler",
        "app.Shop",
        "app.Task"
      })
  void subtypesAreFoundThroughOtherPackagesAndTheJdk(String name) throws Exception {
    Class<?> supertype = loader.loadClass(name);
    List<Class<?>> expected =
        classesWhere(type -> !type.equals(supertype) && supertype.isAssignableFrom(type));

    assertThat(expected).isNotEmpty();
    assertThat(index.selectClasses().subtypesOf(supertype).load(loader)).isEqualTo(expected);
    assertThat(index.selectClasses().subtypesOf(name).load(loader)).isEqualTo(expected);
    assertThat(index.subtypes(name))
        .map(IndexedElement::id)
        .isEqualTo(expected.stream().map(Class::getName).toList());
  }

  @Test
  void concreteAndIndependentClassesAreThoseThatCanBeMadeAlone() {
    assertThat(index.selectClasses().concrete().load(loader))
        .isEqualTo(classesWhere(type -> !Modifier.isAbstract(type.getModifiers())));
    assertThat(index.selectClasses().independent().load(loader))
        .isEqualTo(
            classesWhere(
                type ->
                    type.getEnclosingClass() == null
                        || (type.isMemberClass() && Modifier.isStatic(type.getModifiers()))));

    List<Class<? extends Runnable>> typed =
        index.selectClasses().subtypesOf(Runnable.class).concrete().independent().load(loader);
    assertThat(typed)
        .map(Class::getName)
        .containsExactly("app.Mode", "app.Shop", "app.Shop$Nested", "app.test.Fake");
  }

  @Test
  void eachSearchSelectsWhatItFindsOnLiveElements() throws Exception {
    Class<? extends Annotation> route = annotation("Route");
    for (Search search :
        List.of(
            Search.standard(),
            DEEP,
            Search.standard().withEnclosingElements(),
            DEEP.withEnclosingElements())) {
      Predicate<AnnotatedElement> found = element -> search.findFirst(element, route).isPresent();
      assertThat(index.selectClasses().annotatedWith(route, search).load(loader))
          .isEqualTo(classesWhere(found::test))
          .isNotEmpty();
      assertThat(index.selectClasses().notAnnotatedWith(route, search).load(loader))
          .isEqualTo(classesWhere(found.negate()::test));
      assertThat(index.selectMethods().annotatedWith(route, search).load(loader))
          .containsExactlyInAnyOrderElementsOf(
              members(Class::getDeclaredMethods).stream().filter(found).toList());
      assertThat(index.selectFields().annotatedWith("api.Route", search).load(loader))
          .containsExactlyInAnyOrderElementsOf(
              members(Class::getDeclaredFields).stream().filter(found).toList());
      assertThat(index.selectConstructors().notAnnotatedWith("api.Route", search).load(loader))
          .containsExactlyInAnyOrderElementsOf(
              members(Class::getDeclaredConstructors).stream().filter(found.negate()).toList());
    }
  }

  @Test
  void allConditionsMustHoldAndASelectionNeverChanges() throws Exception {
    MemberSelection<Method> routes = index.selectMethods().annotatedWith(annotation("Route"), DEEP);
    MemberSelection<Method> unguarded =
        routes.notAnnotatedWith(annotation("Guarded"), DEEP.withEnclosingElements());

    assertThat(unguarded.elements()).map(IndexedElement::name).containsExactly("plan", "take");
    assertThat(unguarded.concrete().elements())
        .map(IndexedElement::id)
        .containsExactly("app.Open#take(java.lang.Long):void");
    assertThat(routes.where(method -> method.parameters().isEmpty()).elements())
        .map(IndexedElement::name)
        .containsExactly("plan", "run");
    assertThat(routes.elements()).hasSize(5);
  }

  @Test
  void excludedPackagesAreLeftOutAndStillCountAsSupertypes() {
    AnnotationIndex rest =
        AnnotationIndex.builder().addClassLoader(loader).excludePackages("api", "app.test").scan();

    assertThat(rest.selectClasses().subtypesOf(Runnable.class).elements())
        .map(IndexedElement::id)
        .isEqualTo(
            classesWhere(
                    type ->
                        Runnable.class.isAssignableFrom(type)
                            && type.getPackageName().equals("app"))
                .stream()
                .map(Class::getName)
                .toList());
    assertThat(rest.packages()).map(PackageInfo::name).containsExactly("app");
  }

  @Test
  void aNameThatWouldMatchNothingByItsSpellingIsUnderstoodOrRefused() {
    assertThat(index.selectFields().annotatedWith("@api.Route.All").elements()).hasSize(1);
    assertThat(index.selectClasses().subtypesOf("api/Base").elements()).hasSize(3);
    assertThat(index.selectClasses().annotatedWith("other.Unused").elements()).isEmpty();
    assertThatThrownBy(() -> index.selectMethods().notAnnotatedWith("Guarded"))
        .hasMessage("There is no class called 'Guarded'. Write its package too, as in api.Guarded");
    assertThatThrownBy(() -> index.selectClasses().subtypesOf("api.Handler<String>"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void queriesTakeTheSameSpellingsAsSelections() {
    List<Use> uses = index.uses("api.Route$All");

    assertThat(index.uses("api.Route.All")).isNotEmpty().isEqualTo(uses);
    assertThat(uses.get(0).element().findAll("@api.Route.All")).hasSize(1);
    assertThat(index.subtypes("api/Base")).hasSize(3);
    assertThat(index.implementors("api/Base")).isEqualTo(index.implementors("api.Base"));
    assertThat(index.uses("Guarded")).isEmpty();
    assertThat(index.query("Guarded").unresolvedTypes()).containsExactly("Guarded");
  }

  @Test
  void anIndexWithoutPlainMembersRefusesWhatItCannotAnswer() {
    AnnotationIndex lean =
        AnnotationIndex.builder().add(classes).inPackages("app").annotatedMembersOnly().scan();

    assertThat(lean.selectMethods().annotatedWith("api.Route").elements()).hasSize(2);
    assertThatThrownBy(lean.selectMethods()::elements)
        .hasMessageContaining("annotatedMembersOnly()");
    assertThatThrownBy(
            lean.selectMethods()
                    .annotatedWith("api.Route", Search.standard().withEnclosingElements())
                ::elements)
        .hasMessageContaining("annotatedMembersOnly()");
  }
}
