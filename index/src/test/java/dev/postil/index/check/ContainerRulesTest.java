package dev.postil.index.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.postil.index.Finding;
import java.lang.annotation.AnnotationFormatError;
import java.lang.annotation.IncompleteAnnotationException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Containers that were recompiled apart from the annotation that names them. */
class ContainerRulesTest extends SeparateCompilation {
  private static final String TAG = "@Kept @Repeatable(Tags.class) @interface Tag {}";
  private static final String TAGS = "@Kept @interface Tags { Tag[] value(); }";
  private static final String REPEATS = "@Tag @Tag class Shop {}";

  @Test
  void aContainerWithoutItsValueIsAnError() throws Exception {
    library(TAG + TAGS);
    application(REPEATS);
    library("@Kept @interface Tags {}");

    Class<?> shop = load("Shop");
    assertThatThrownBy(() -> repeats(shop, shop, "Tag")).isInstanceOf(AnnotationFormatError.class);
    assertBroken(
        check(),
        "has no member p.Tag[] value(), so looking for repeats throws AnnotationFormatError. Add that member.");
  }

  @Test
  void anotherMemberWithoutADefaultIsAnError() {
    library(TAG + TAGS);
    application(REPEATS);
    library("@Kept @interface Tags { Tag[] value(); int rank(); }");

    assertThatThrownBy(() -> read("rank")).isInstanceOf(IncompleteAnnotationException.class);
    assertThatThrownBy(() -> application(REPEATS)).hasMessageContaining("not a valid repeatable");
    assertBroken(
        containerFindings(),
        "has no default for rank(), so repeats do not compile, and on old ones reading it throws IncompleteAnnotationException. Give it a default.");
  }

  @Test
  void aShorterRetentionIsAnError() throws Exception {
    library(TAG + TAGS);
    application(REPEATS + "@Tag class Single {}");
    library("@interface Tags { Tag[] value(); }");

    Class<?> shop = load("Shop");
    assertThat(repeats(shop, shop, "Tag")).isEmpty();
    assertThat(load("Single").getAnnotations()).hasSize(1);
    assertBroken(
        containerFindings(),
        "has CLASS retention, so repeats vanish where a single use is kept. Give it RUNTIME retention.");
  }

  @Test
  void aTargetThatTheAnnotationLacksIsAnError() throws Exception {
    library("@Target(ElementType.METHOD)" + TAG + "@Target(ElementType.METHOD)" + TAGS);
    library("@Target({ElementType.METHOD, ElementType.FIELD})" + TAGS);
    application("class Shop { @Tags(@Tag) int field; }");

    Class<?> shop = load("Shop");
    assertThat(repeats(shop.getDeclaredField("field"), shop, "Tag")).hasSize(1);
    assertBroken(
        check(),
        "may stand on FIELD, so it carries the annotation to where that is not allowed. Narrow its @Target.");
  }

  /** javac is the oracle: what it accepts in one compilation is no finding, and the reverse. */
  @Test
  void targetsAreJudgedAsJavacJudgesThem() {
    List<String> targets =
        List.of("", "TYPE", "ANNOTATION_TYPE", "TYPE_USE", "TYPE_PARAMETER", "MODULE", "FIELD");
    StringBuilder annotations = new StringBuilder();
    StringBuilder emptyTargets = new StringBuilder();
    StringBuilder containers = new StringBuilder();
    for (int pair = 0; pair < targets.size() * targets.size(); pair++) {
      String container = "@interface C%d { A%<d[] value(); }\n".formatted(pair);
      annotations.append(target(targets.get(pair / targets.size())));
      annotations.append("@Repeatable(C%d.class) @interface A%<d {}\n".formatted(pair));
      emptyTargets.append("@Target({}) ").append(container);
      containers.append(target(targets.get(pair % targets.size()))).append(container);
    }
    String log = catchThrowable(() -> library(annotations + containers.toString())).getMessage();
    List<String> refused =
        Pattern.compile("repeatable annotation \\w+ \\((?:p\\.)?(A\\d+)\\)")
            .matcher(log)
            .results()
            .map(found -> "p." + found.group(1))
            .toList();
    library(annotations + emptyTargets.toString());
    library(containers.toString());

    assertThat(refused).as(log).hasSizeGreaterThan(20);
    // With no @Target, JLS 9.6.4.1 allows a type parameter, but javac 17 refuses that container.
    List<String> expected = refused.stream().filter(name -> !name.equals("p.A4")).toList();
    assertThat(checkBoth()).extracting(Finding::element).hasSameElementsAs(expected);
  }

  private static String target(String name) {
    return name.isEmpty() ? "" : "@Target(ElementType." + name + ") ";
  }

  @Test
  void anAnnotationThatCanStandOnlyInsideItsContainerHasNoTargetToKeep() {
    library("@Target({})" + TAG + "@Target({})" + TAGS);
    library("@Target(ElementType.TYPE)" + TAGS);
    application("@Tags(@Tag) class Shop {}");

    assertThat(checkBoth()).isEmpty();
  }

  @Test
  void aLongerRetentionFewerTargetsAndAMemberWithADefaultAreLegal() {
    library(
        """
        @Repeatable(Tags.class) @interface Tag {}
        @Kept @Target(ElementType.TYPE) @interface Tags { Tag[] value(); int rank() default 0; }
        """);
    application(REPEATS);

    assertThat(checkBoth()).isEmpty();
  }

  @Test
  void aLibrarysBrokenContainerIsNoFaultOfAnApplicationThatNeverRepeats() {
    library(TAG + TAGS);
    application("@Tag class Shop {}");
    library("@Kept @interface Tags {}");

    assertThat(check()).isEmpty();
    assertThat(checkBoth()).extracting(Finding::element).containsExactly("p.Tag");
  }

  private List<Finding> containerFindings() {
    return check().stream().filter(each -> each.rule() == Finding.Rule.BROKEN_CONTAINER).toList();
  }

  private void assertBroken(List<Finding> findings, String fault) {
    assertOnly(
        findings, "broken-container", "p.Tag", lib, "@p.Tags, the container of @p.Tag, " + fault);
  }
}
