package dev.postil.index.check.framework;

import java.util.List;

/**
 * An annotation, or a package of them, that exists under an older and a newer name.
 *
 * @param older a binary name, or a package with a final dot
 * @param key for a package, the annotation in it that every reader of the package looks up
 * @param effect what happens when it is ignored
 * @param readers the frameworks that read one of the two, or both
 * @param substitutes annotations that do the same job when they stand beside it
 * @param isTracked whether an index stores which classes name it
 */
record RenamedAnnotation(
    String older,
    String newer,
    String key,
    String effect,
    List<Framework> readers,
    List<String> substitutes,
    boolean isTracked) {
  /** One annotation, or one package, named without its {@code javax} or {@code jakarta}. */
  static RenamedAnnotation jakarta(String name, String effect, Framework... readers) {
    return of("javax." + name, "jakarta." + name, effect, readers);
  }

  static RenamedAnnotation of(String older, String newer, String effect, Framework... readers) {
    return new RenamedAnnotation(older, newer, "", effect, List.of(readers), List.of(), true);
  }

  RenamedAnnotation knownBy(String keyAnnotation) {
    return new RenamedAnnotation(
        older, newer, keyAnnotation, effect, readers, substitutes, isTracked);
  }

  RenamedAnnotation unlessBeside(String... annotations) {
    return new RenamedAnnotation(
        older, newer, key, effect, readers, List.of(annotations), isTracked);
  }

  RenamedAnnotation untracked() {
    return new RenamedAnnotation(older, newer, key, effect, readers, substitutes, false);
  }

  /** Whether an annotation is one of the two, or is in one of the two packages. */
  boolean covers(String annotation) {
    return isPackage()
        ? annotation.startsWith(older) || annotation.startsWith(newer)
        : annotation.equals(older) || annotation.equals(newer);
  }

  boolean isPackage() {
    return !key.isEmpty();
  }
}
