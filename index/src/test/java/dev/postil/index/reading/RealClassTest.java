package dev.postil.index.reading;

import static dev.postil.index.IndexedElement.Kind.CLASS;
import static dev.postil.index.IndexedElement.Kind.CONSTRUCTOR;
import static dev.postil.index.IndexedElement.Kind.FIELD;
import static dev.postil.index.IndexedElement.Kind.METHOD;
import static dev.postil.index.IndexedElement.Kind.PACKAGE;
import static dev.postil.index.IndexedElement.Kind.PARAMETER;
import static dev.postil.index.IndexedElement.Kind.TYPE_USE;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.Problem;
import dev.postil.index.testing.Jars;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.springframework.beans.BeanUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.SpringVersion;

/** The index against reflection on classes that others compiled. */
class RealClassTest {
  private static final ClassLoader LOADER = RealClassTest.class.getClassLoader();

  @Test
  void agreesOnTheJdksModules() {
    List<Module> modules =
        Stream.of("java.base", "java.compiler", "java.management", "jdk.jfr")
            .map(name -> ModuleLayer.boot().findModule(name).orElseThrow())
            .toList();
    IndexBuilder scan =
        AnnotationIndex.builder()
            .inPackages(
                "java", "javax.annotation", "javax.management", "jdk.jfr", "jdk.internal.vm");
    modules.forEach(module -> scan.add("jrt:/" + module.getName()));

    Comparison comparison =
        Comparison.of(scan.scan(), LOADER).agreesOn(CLASS, FIELD, METHOD, CONSTRUCTOR);

    assertThat(comparison.count(METHOD)).isGreaterThan(1000);
    assertThat(comparison.unanswered()).isEmpty();
  }

  @Test
  void agreesOnGuavaWhoseTypeAnnotationsHaveSlips() {
    Comparison comparison =
        compare("com.google", ImmutableList.class)
            .agreesOn(PACKAGE, CLASS, FIELD, METHOD, CONSTRUCTOR, PARAMETER, TYPE_USE);

    assertThat(comparison.count(TYPE_USE)).isGreaterThan(1000);
  }

  @Test
  void agreesOnSpring() {
    Comparison comparison =
        compare(
                "org.springframework",
                SpringVersion.class,
                BeanUtils.class,
                ApplicationContext.class)
            .agreesOn(PACKAGE, CLASS, METHOD, TYPE_USE);

    assertThat(comparison.count(TYPE_USE)).isGreaterThan(1000);
  }

  @Test
  void agreesOnKotlinsLibrary() {
    assertThat(compare("kotlin", kotlin.Unit.class).agreesOn(CLASS, METHOD).count(CLASS))
        .isGreaterThan(500);
  }

  @Test
  void agreesOnJUnit() {
    compare("org.junit", Test.class, ParameterizedTest.class).agreesOn(CLASS, FIELD, METHOD);
  }

  /** Reports the jars of these classes, with the rest of the class path there for look-up. */
  private static Comparison compare(String inPackage, Class<?>... fromJars) {
    IndexBuilder scan = AnnotationIndex.builder();

    for (Class<?> type : fromJars) {
      scan.add(Jars.locationOf(type));
    }
    AnnotationIndex index =
        scan.addForLookUp(System.getProperty("java.class.path")).inPackages(inPackage).scan();
    assertThat(index.problems()).noneMatch(Problem::isError);
    return Comparison.of(index, LOADER);
  }
}
