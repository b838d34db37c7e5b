package dev.postil.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.Annotations;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The index reads what the plugin writes as reflection does. */
class ReadByTheIndexTest {
  @TempDir Path temp;

  @Test
  void aGeneratedContainerIsOpenedAndFlattened() throws Exception {
    Compilation compilation =
        Javac.withPostil().compile(temp, AutoRepeatableTest.TAG + AutoRepeatableTest.USE).clean();
    AnnotationIndex index = scan(compilation);

    assertDeclarationsAreReflections(index, compilation.loader());
    assertThat(index.element("p.Use").orElseThrow().writtenAnnotations())
        .hasToString("[@p.Tag(\"a\"), @p.Tag(\"b\"), @p.Tag(\"a\")]");
    assertThat(index.uses("p.Tag"))
        .map(use -> use.element().id() + " " + use.annotation().value("value"))
        .containsExactly(
            "p.Use a",
            "p.Use b",
            "p.Use a",
            "p.Use#field c",
            "p.Use#field d",
            "p.Use$Beside e",
            "p.Use$Beside f");
    assertThat(index.check()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@TypeRef(of = \"List<? extends Set<?>[]>\")",
        "@TypeRef({List.class, TypeRef.Extends.class, Set[].class, TypeRef.Wildcard.class})"
      })
  void aReferenceIsReadAtEachPlace(String reference) throws Exception {
    String places = Sources.resource("sources/places.txt").replace("HERE", reference);
    Compilation compilation = Javac.withPostil().compile(temp, places).clean();
    AnnotationIndex index = scan(compilation);

    assertDeclarationsAreReflections(index, compilation.loader());
    for (String type : List.of("p.Ref", "p.Ref$OnType", "p.Ref$OnComponent", "p.Ref$OnAccessor")) {
      assertThat(index.uses(type))
          .isNotEmpty()
          .map(use -> use.annotation().value("value", IndexedAnnotation.class))
          .map(ref -> ref.spelledType().orElseThrow())
          .containsOnly("java.util.List<? extends java.util.Set<?>[]>");
    }
    assertThat(index.element("p.Second").orElseThrow().annotations().get(0).toShortString())
        .isEqualTo("@Ref(List<? extends Set<?>[]>)");
    assertThat(index.check()).isEmpty();
  }

  @Test
  void anyTypeIsSpelledAsTheJdkNamesIt() throws Exception {
    Compilation compilation = Javac.withPostil().compile(temp, new RandomTypes(4).source(150));
    Class<?> holder = compilation.load("A$1F");

    List<Use> uses = scan(compilation).uses("dev.postil.TypeRef");

    assertThat(uses).hasSize(300);
    for (Use use : uses) {
      Field field = holder.getDeclaredField(use.element().name());
      // The JDK puts $ before a member class, where source has a dot, and omits a bound of Object.
      String spelled = use.annotation().spelledType().orElseThrow();
      assertThat(spelled.replace('$', '.').replaceAll("\\? extends java.lang.Object(?!\\[)", "?"))
          .isEqualTo(field.getGenericType().getTypeName().replace('$', '.'));
    }
  }

  @Test
  void textThatNoPluginLoweredIsSpelledOnlyIfQualified() throws Exception {
    String source =
        """
        === A.java
        import dev.postil.TypeRef;
        class A {
          @TypeRef(of = "java.util.Map.Entry<?,int[]>") int qualified;
          @TypeRef(of = "List<?>") int imported;
        }
        """;

    assertThat(scan(Javac.plain().compile(temp, source).clean()).uses("dev.postil.TypeRef"))
        .map(use -> use.annotation().spelledType().orElse("none"))
        .containsExactly("java.util.Map.Entry<?, int[]>", "none");
  }

  /** The index is given no class loader, and the fixtures are on no class path. */
  private static AnnotationIndex scan(Compilation compilation) {
    return AnnotationIndex.builder().add(compilation.classes()).addForLookUp(Jars.CORE).scan();
  }

  private static void assertDeclarationsAreReflections(AnnotationIndex index, ClassLoader loader)
      throws ClassNotFoundException {
    for (IndexedElement type : index.classes()) {
      List<IndexedElement> indexed = new ArrayList<>(List.of(type));
      for (IndexedElement member : type.members()) {
        indexed.add(member);
        indexed.addAll(member.parameters());
      }
      assertThat(indexed)
          .as(type.id())
          .map(
              element ->
                  element.writtenAnnotations().stream()
                      .map(annotation -> annotation.toAnnotation(loader))
                      .toList())
          .filteredOn(annotations -> !annotations.isEmpty())
          .containsExactlyInAnyOrderElementsOf(written(loader.loadClass(type.id())));
    }
  }

  /** The annotations of each annotated declaration of a class. */
  private static List<List<Annotation>> written(Class<?> type) {
    List<AnnotatedElement> elements = new ArrayList<>(List.of(type));
    elements.addAll(List.of(type.getDeclaredFields()));
    if (type.isRecord()) {
      elements.addAll(List.of(type.getRecordComponents()));
    }
    for (Executable executable :
        Stream.<Executable[]>of(type.getDeclaredMethods(), type.getDeclaredConstructors())
            .flatMap(Stream::of)
            .toList()) {
      elements.add(executable);
      elements.addAll(List.of(executable.getParameters()));
    }
    return elements.stream().map(Annotations::list).filter(list -> !list.isEmpty()).toList();
  }
}
