package dev.postil.index.reading;

import static dev.postil.index.IndexedElement.Kind.FIELD;
import static dev.postil.index.IndexedElement.Kind.METHOD;
import static dev.postil.index.IndexedElement.Kind.MODULE;
import static dev.postil.index.IndexedElement.Kind.PACKAGE;
import static dev.postil.index.IndexedElement.Kind.PARAMETER;
import static dev.postil.index.IndexedElement.Kind.RECORD_COMPONENT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.Query;
import dev.postil.index.Use;
import dev.postil.index.testing.Javac;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One module with an annotation on every kind of element, and the queries over it. */
class ElementTest {
  @TempDir static Path sources;
  @TempDir static Path classes;
  private static AnnotationIndex index;

  @BeforeAll
  static void compile() throws IOException {
    Map<String, String> files =
        Map.of(
            "module-info", "@shop.Tag(\"module\") module shop {}",
            "shop/package-info", "@Tag(\"a\") @Tag(\"b\") package shop;",
            "shop/Tag",
                """
            package shop;
            import java.lang.annotation.*;
            @Retention(RetentionPolicy.RUNTIME) @Inherited @Repeatable(Tag.List.class)
            public @interface Tag {
              String value();
              @Retention(RetentionPolicy.RUNTIME) @Inherited @interface List { Tag[] value(); }
            }
            """,
            "shop/Base",
                """
            package shop;
            import java.lang.annotation.*;
            @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.TYPE_USE) @interface Typed {}
            @Tag("interface") interface Service {}
            interface Special extends Service {}
            @Deprecated @Tag("base") @Tag("base") public abstract class Base implements Special {
              @Tag("field") @Typed int count;
              @Tag("constructor") protected Base() {}
              @Tag("method") void buy(String name, @Tag("parameter") int[] sizes) {}
              void buy() {}
            }
            class Heir extends Base {}
            @Tag("own") class Hider extends Heir {}
            class Grandchild extends Hider {}
            @Tag("alone") @Tag.List({@Tag("held"), @Tag("held")}) class Mixed {}
            @Tag.List({}) class Emptied extends Base {}
            record Line(@Tag("component") int size) implements Service {}
            """,
            "shop/cart/Cart",
                "package shop.cart; class Cart extends shop.Base { @shop.Tag(\"cart\") int size; }",
            "shopping/Bag",
                "package shopping; @shop.Tag(\"bag\") class Bag extends java.util.Stack<String> {}");
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = sources.resolve(file.getKey() + ".java");
      Files.createDirectories(path.getParent());
      arguments.add(Files.writeString(path, file.getValue()).toString());
    }
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
    assertThat(status).as(log.toString(UTF_8)).isZero();
    index = AnnotationIndex.scan(List.of(classes));
  }

  @Test
  void everyKindOfElementAgreesWithReflection() {
    Configuration modules =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(classes), ModuleFinder.of(), Set.of("shop"));
    ModuleLayer layer =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader());

    Comparison comparison = Comparison.of(index, layer.findLoader("shop")).and(layer.modules());

    assertThat(comparison.agreesOn(Kind.values()).unanswered()).isEmpty();
  }

  @Test
  void anIdThatTwoElementsShareGivesTheFirstKind() {
    assertThat(index.element("shop").map(IndexedElement::kind)).contains(PACKAGE);
    assertThat(index.element(MODULE, "shop").map(IndexedElement::kind)).contains(MODULE);
    assertThat(index.element("shop.Line#size").map(IndexedElement::kind)).contains(FIELD);
  }

  @Test
  void anElementKnowsItsPlace() {
    IndexedElement sizes =
        index.element("shop.Base#buy(java.lang.String,int[]):void/1").orElseThrow();

    assertThat(sizes.typeName()).contains("int[]");
    assertThat(sizes.source()).isEqualTo(classes.toString());
    assertThat(sizes.owner().map(IndexedElement::name)).contains("buy");
    assertThat(sizes.owner().flatMap(IndexedElement::owner)).isEqualTo(index.element("shop.Base"));
    assertThat(index.element("shop.Base#<init>()").orElseThrow().modifiers())
        .isEqualTo(Modifier.PROTECTED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "#",
        "shop.Base#",
        "shop.Base#buy",
        "shop.Base#buy():void/0",
        "shop.Base#coun",
        "shop/Base",
        "shop.cart",
        "shop.package-info",
        "java.lang.String",
        "shop.Heir#count"
      })
  void anIdOfNothingThatWasReadIsEmpty(String id) {
    assertThat(index.element(id)).isEmpty();
  }

  @Test
  void subtypesAreFoundAtAnyDistance() {
    List<String> classesBelow =
        List.of(
            "shop.Base",
            "shop.Emptied",
            "shop.Grandchild",
            "shop.Heir",
            "shop.Hider",
            "shop.Line",
            "shop.cart.Cart");

    assertThat(ids(index.implementors("shop.Service"))).isEqualTo(classesBelow);
    assertThat(ids(index.subtypes("shop.Service")))
        .containsAll(classesBelow)
        .contains("shop.Special")
        .hasSize(8);
    assertThat(ids(index.subtypes("shop.Hider"))).containsExactly("shop.Grandchild");
    assertThat(ids(index.implementors("java.lang.Iterable")))
        .as("through the JDK's classes")
        .containsExactly("shopping.Bag");
    assertThat(index.subtypes("no.Such")).isEmpty();
  }

  @Test
  void aQueryIsNarrowedByKind() {
    assertThat(tags(index.query("shop.Tag").onKinds(MODULE, PARAMETER, RECORD_COMPONENT)))
        .containsExactlyInAnyOrder("module", "parameter", "component", "component");
    assertThat(tags(index.query("shop.Tag").onKinds(METHOD, PACKAGE).onKinds(PACKAGE, FIELD)))
        .containsExactly("a", "b");
    assertThat(index.query("shop.Tag").onKinds().uses()).isEmpty();
  }

  @Test
  void aQueryIsNarrowedToWholePackageNames() {
    assertThat(tags(index.query("shop.Tag").inPackages("shop.cart")))
        .containsExactly("base", "base", "cart");
    assertThat(tags(index.query("shop.Tag").inPackages("shop")))
        .contains("a", "cart")
        .doesNotContain("bag");
    assertThat(tags(index.query("shop.Tag").inPackages("shop", "shopping").inPackages("shopping")))
        .containsExactly("bag");
  }

  @Test
  void theUsesAreWhatEachElementFinds() {
    assertThat(index.uses("shop.Tag").stream().map(Use::annotation))
        .containsExactlyElementsOf(
            index
                .annotatedElements()
                .flatMap(element -> element.findAll("shop.Tag").stream())
                .toList());
  }

  @Test
  void theCountsAreThoseOfTheUses() {
    assertCountsAreThoseOfUses(index);
    assertThat(index.useCounts())
        .containsEntry("shop.Typed", 1)
        .containsEntry("java.lang.Deprecated", 1);
  }

  @Test
  void repeatsAreCountedWhenTheirContainerIsMissing(@TempDir Path out) throws IOException {
    Javac.compile(
        out,
        """
        import java.lang.annotation.*;
        @Inherited @Repeatable(Tags.class) @interface Tag {}
        @Inherited @interface Tags { Tag[] value(); }
        @Tag @Tag class Parent {}
        class Child extends Parent {}
        """);
    Files.delete(out.resolve("Tags.class"));
    AnnotationIndex partial = AnnotationIndex.scan(List.of(out));

    assertCountsAreThoseOfUses(partial);
    assertThat(partial.useCounts()).containsEntry("Tag", 4);
  }

  @Test
  void manyThreadsGetTheSameAnswersFromAFreshIndex() throws Exception {
    int threads = 8;
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (int round = 0; round < 20; round++) {
        AnnotationIndex fresh = index.runtimeView();
        CyclicBarrier start = new CyclicBarrier(threads);
        Callable<List<Object>> ask =
            () -> {
              start.await();
              return answers(fresh);
            };
        for (Future<List<Object>> each : pool.invokeAll(Collections.nCopies(threads, ask))) {
          assertThat(each.get()).isEqualTo(answers(fresh)).hasToString(answers(index).toString());
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static List<Object> answers(AnnotationIndex view) {
    return List.of(
        view.uses("shop.Tag"),
        view.annotatedElements().toList(),
        view.subtypes("java.util.List"),
        view.useCounts());
  }

  private static void assertCountsAreThoseOfUses(AnnotationIndex view) {
    for (String type : view.annotationTypes()) {
      assertThat(view.useCounts().getOrDefault(type, 0)).as(type).isEqualTo(view.uses(type).size());
    }
  }

  private static List<String> ids(List<IndexedElement> elements) {
    return elements.stream().map(IndexedElement::id).toList();
  }

  private static List<String> tags(Query query) {
    return query.uses().stream().map(use -> use.annotation().value("value", String.class)).toList();
  }
}
