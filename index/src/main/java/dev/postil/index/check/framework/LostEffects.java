package dev.postil.index.check.framework;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What does not happen when reflection drops an annotation that Postil knows. */
public final class LostEffects {
  /** What the names of annotations start with, beside those that the rules' tables have. */
  private static final Map<String, String> OTHERS =
      Map.of(
          "com.fasterxml.jackson.annotation.", "the JSON is read and written as if it were absent",
          "com.google.gson.annotations.", "the JSON is read and written as if it were absent",
          "org.hibernate.validator.constraints.", "invalid values pass",
          "org.junit.Test", "the test never runs",
          "org.junit.jupiter.api.Test", "the test never runs",
          "org.junit.jupiter.params.ParameterizedTest", "the test never runs",
          "org.aspectj.lang.annotation.", "the advice never runs");

  private LostEffects() {}

  /** A clause such as {@code invalid values pass}. */
  public static Optional<String> of(String annotation) {
    return Stream.of(
            KnownFrameworks.RENAMED.stream()
                .filter(row -> row.covers(annotation))
                .map(RenamedAnnotation::effect),
            KnownFrameworks.FEATURES.stream()
                .filter(row -> row.annotations().contains(annotation))
                .map(SpringFeature::effect),
            KnownFrameworks.JUNIT_4.stream()
                .filter(row -> row.old().equals(annotation))
                .map(KnownFrameworks.Replacement::effect),
            OTHERS.entrySet().stream()
                .filter(row -> annotation.startsWith(row.getKey()))
                .map(Map.Entry::getValue))
        .flatMap(effects -> effects)
        .findFirst();
  }
}
