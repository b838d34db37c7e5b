package dev.postil.instance;

import static dev.postil.instance.Contract.assertDifferent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.postil.AnnotationBuilder;
import dev.postil.Annotations;
import java.lang.annotation.Annotation;
import java.lang.annotation.AnnotationTypeMismatchException;
import java.lang.annotation.IncompleteAnnotationException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An annotation that was written for an earlier version of its type. */
class BrokenMembersTest {
  private static final String TYPE =
      """
      @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
      public @interface Job { String kept(); Class<?> type(); %s }
      """;
  private static final String USE =
      """
      @Job(kept = "k", type = Gone.class, retyped = "r", dropped = 1) class Use {}
      class Gone {}
      @interface Stale { Class<?> value() default Gone.class; }
      """;

  private static ClassLoader loader;
  private static Annotation jdks;
  private static Annotation ours;

  @BeforeAll
  static void evolve(@TempDir Path folder) throws Exception {
    String before = TYPE.formatted("String retyped(); int dropped();");
    String after = TYPE.formatted("int retyped(); int added(); int optional() default 7;");
    Sources.compile(folder, Map.of("Job", before, "Use", USE));
    Sources.compile(folder, Map.of("Job", after));
    Files.delete(folder.resolve("Gone.class"));
    loader = Sources.loader(ClassLoader.getSystemClassLoader(), folder);
    jdks = loader.loadClass("Use").getAnnotations()[0];
    BrokenMember gone = BrokenMember.of(() -> new TypeNotPresentException("Gone", null));
    ours =
        AnnotationInstances.lenient(
            jdks.annotationType(), Map.of("kept", "k", "type", gone, "retyped", "r", "dropped", 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"kept", "optional"})
  void soundMembersRead(String member) throws Exception {
    assertThat(read(ours, member)).isEqualTo(read(jdks, member));
  }

  @ParameterizedTest
  @ValueSource(strings = {"type", "retyped", "added"})
  void brokenMembersThrowWhatTheJdkThrows(String member) {
    Throwable expected = catchThrowable(() -> read(jdks, member)).getCause();
    assertThat(catchThrowable(() -> read(ours, member)))
        .cause()
        .hasSameClassAs(expected)
        .hasMessageContaining(member.equals("type") ? "Gone" : member);
  }

  @Test
  void aBrokenInstanceEqualsOnlyItself() {
    assertThat(ours.equals(ours)).isTrue();
    assertThat(ours).isNotEqualTo(jdks);
    assertDifferent(
        ours,
        AnnotationInstances.lenient(
            ours.annotationType(), AnnotationInstances.lenientValues(ours)));
  }

  @Test
  void toStringNamesTheExceptions() {
    assertThat(ours)
        .hasToString(
            "@Job(added=/* IncompleteAnnotationException */, kept=\"k\", optional=7,"
                + " retyped=/* AnnotationTypeMismatchException */,"
                + " type=/* TypeNotPresentException */)")
        .hasToString(InstanceFormatter.of(jdks));
  }

  @Test
  void valuesThrowsAsTheFirstBrokenMemberDoes() {
    assertThatExceptionOfType(IncompleteAnnotationException.class)
        .isThrownBy(() -> Annotations.values(jdks));
  }

  @Test
  void aBuilderMendsBrokenMembersAndBuildsNothingBroken() {
    AnnotationBuilder<Annotation> builder = Annotations.toBuilder(jdks);
    builder.set("added", 1).set("type", String.class);
    assertThatIllegalArgumentException()
        .isThrownBy(builder::build)
        .withMessageStartingWith("@Job: member 'retyped' must be set to an int")
        .withCauseInstanceOf(AnnotationTypeMismatchException.class);
    assertThat(builder.set("retyped", 2).build())
        .hasToString(
            "@Job(added=1, kept=\"k\", optional=7, retyped=2, type=java.lang.String.class)");
  }

  @Test
  void aDefaultThatIsGoneMattersOnlyWhenItIsUsed() throws Exception {
    Class<? extends Annotation> stale = loader.loadClass("Stale").asSubclass(Annotation.class);
    assertThat(Annotations.ofValue(stale, int.class)).hasToString("@Stale(int.class)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Annotations.of(stale))
        .withMessageStartingWith("@Stale: member 'value' must be set")
        .withCauseInstanceOf(TypeNotPresentException.class);
  }

  private static Object read(Annotation annotation, String member) throws Exception {
    return annotation.annotationType().getMethod(member).invoke(annotation);
  }
}
