package dev.postil.instance;

import static org.assertj.core.api.Assertions.assertThat;

/** Checks of the {@code Annotation} contract. */
final class Contract {
  private Contract() {}

  static void assertInterchangeable(Object ours, Object theirs) {
    assertThat(ours).isEqualTo(theirs).hasSameHashCodeAs(theirs);
    assertThat(theirs).isEqualTo(ours);
  }

  static void assertDifferent(Object ours, Object theirs) {
    assertThat(ours).isNotEqualTo(theirs);
    assertThat(theirs).isNotEqualTo(ours);
  }
}
