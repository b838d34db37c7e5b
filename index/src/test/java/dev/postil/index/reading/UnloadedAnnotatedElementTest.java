package dev.postil.index.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.postil.Annotations;
import dev.postil.Search;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import dev.postil.index.testing.Jars;
import dev.postil.index.testing.Javac;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.annotation.AnnotationFormatError;
import java.lang.reflect.AnnotatedElement;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@link Comparison} cannot show of real instances and elements from the index. */
class UnloadedAnnotatedElementTest {
  private static final String SOURCE =
      """
      import java.lang.annotation.*;
      @Retention(RetentionPolicy.RUNTIME) @Inherited @interface Tag { String value(); }
      @interface Hidden { int value() default 1; }
      @Tag("base") class Base { @Tag("overridden") void run(int a) {} }
      @Hidden @Deprecated(since = "9") class Sub extends Base { void run(@Tag("parameter") int a) {} }
      """;

  @TempDir static Path classes;
  private static AnnotationIndex index;

  @BeforeAll
  static void compile() {
    index = AnnotationIndex.scan(List.of(Javac.compile(classes, SOURCE)));
  }

  @Test
  void noAnnotatedClassIsLoadedEvenByADeepSearch() throws Exception {
    List<String> asked = new ArrayList<>();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, null) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            asked.add(name);
            return super.findClass(name);
          }
        }) {
      Class<? extends Annotation> tag = loader.loadClass("Tag").asSubclass(Annotation.class);
      Search deep = Search.standard().withHierarchy().withMetaAnnotations();

      assertThat(element("Sub").toAnnotatedElement(loader).getAnnotations())
          .extracting(Object::toString)
          .containsExactly(
              "@Tag(\"base\")", "@java.lang.Deprecated(forRemoval=false, since=\"9\")");
      assertThat(deep.findAll(element("Sub#run(int):void").toAnnotatedElement(loader), tag))
          .hasToString("[@Tag(\"overridden\")]");
      assertThat(deep.findAll(element("Sub#run(int):void/0").toAnnotatedElement(loader), tag))
          .hasToString("[@Tag(\"parameter\")]");
      assertThat(asked).contains("Tag").doesNotContain("Sub", "Base");
    }
  }

  @Test
  void anAnnotationOfClassRetentionBecomesAnInstanceThoughTheElementHidesIt() throws IOException {
    try (URLClassLoader loader = Jars.loader(List.of(classes))) {
      Annotation hidden = element("Sub").findAll("Hidden").get(0).toAnnotation(loader);

      assertThat(Annotations.values(hidden)).isEqualTo(Map.of("value", 1));
      assertThat(element("Sub").toAnnotatedElement(loader).getAnnotation(hidden.annotationType()))
          .isNull();
    }
  }

  @Test
  void aTypeThatTheLoaderLacksIsDroppedFromTheElementAndNamedForAnInstance() {
    ClassLoader jdkOnly = ClassLoader.getPlatformClassLoader();

    assertThat(element("Base").toAnnotatedElement(jdkOnly).getAnnotations()).isEmpty();
    assertThatThrownBy(() -> element("Base").annotations().get(0).toAnnotation(jdkOnly))
        .isInstanceOf(TypeNotPresentException.class)
        .hasMessage("Type Tag not present");
  }

  @Test
  void aClassLiteralGivesATypedInstance() {
    IndexedAnnotation deprecated = element("Sub").findAll("java.lang.Deprecated").get(0);

    assertThat(deprecated.toAnnotation(Deprecated.class).since()).isEqualTo("9");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> deprecated.toAnnotation(Override.class))
        .withMessage("This is a @java.lang.Deprecated, not a @java.lang.Override");
  }

  @Test
  void anElementIsAValueAndRefusesNull() {
    ClassLoader loader = ClassLoader.getPlatformClassLoader();
    AnnotatedElement sub = element("Sub").toAnnotatedElement(loader);
    AnnotatedElement again = element("Sub").toAnnotatedElement(loader);

    sub.getDeclaredAnnotations()[0] = null;

    assertThat(sub.getDeclaredAnnotations()).hasSize(1).doesNotContainNull();
    assertThat(sub)
        .isEqualTo(again)
        .hasSameHashCodeAs(again)
        .isNotEqualTo(element("Base").toAnnotatedElement(loader))
        .isNotEqualTo(element("Sub").toAnnotatedElement(ClassLoader.getSystemClassLoader()));
    for (Question question : Question.values()) {
      if (question.takesType()) {
        assertThatNullPointerException()
            .as("%s", question)
            .isThrownBy(() -> question.ask(sub, null));
      }
    }
  }

  @Test
  void aDuplicateIsRefusedAsByTheJdk(@TempDir Path out) throws Exception {
    Made.type(
        out,
        "Twice",
        type -> {
          type.visitAnnotation("Ljava/lang/Deprecated;", true).visitEnd();
          type.visitAnnotation("Ljava/lang/Deprecated;", true).visitEnd();
        });
    IndexedElement twice = AnnotationIndex.scan(List.of(out)).element("Twice").orElseThrow();

    try (URLClassLoader loader = Jars.loader(List.of(out))) {
      for (AnnotatedElement each :
          List.of(loader.loadClass("Twice"), twice.toAnnotatedElement(loader))) {
        assertThatThrownBy(each::getAnnotations).isInstanceOf(AnnotationFormatError.class);
      }
    }
  }

  private static IndexedElement element(String id) {
    return index.element(id).orElseThrow();
  }
}
