package dev.postil.index.check.framework;

import java.util.List;

/**
 * An annotation, or a package of them, that exists under two names.
 *
 * @param older a binary name, or a package with a final dot
 * @param key for a package, the annotation in it that every reader of the package looks up
 * @param effect what happens when it is ignored
 * @param readers the frameworks that read one of the two, or both
 * @param substitutes annotations that do the same job when they stand beside it
 */
record Twins(
    String older,
    String newer,
    String key,
    String effect,
    List<Framework> readers,
    List<String> substitutes) {
  /** One annotation, or one package, named without its {@code javax} or {@code jakarta}. */
  static Twins jakarta(String name, String effect, Framework... readers) {
    return of("javax." + name, "jakarta." + name, effect, readers);
  }

  static Twins of(String older, String newer, String effect, Framework... readers) {
    return new Twins(older, newer, "", effect, List.of(readers), List.of());
  }

  Twins knownBy(String keyAnnotation) {
    return new Twins(older, newer, keyAnnotation, effect, readers, substitutes);
  }

  Twins unlessBeside(String... annotations) {
    return new Twins(older, newer, key, effect, readers, List.of(annotations));
  }

  boolean isPackage() {
    return !key.isEmpty();
  }
}
