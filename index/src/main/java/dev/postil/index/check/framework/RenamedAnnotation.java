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
 */
record RenamedAnnotation(
    String older,
    String newer,
    String key,
    String effect,
    List<Framework> readers,
    List<String> substitutes) {
  /** One annotation, or one package, named without its {@code javax} or {@code jakarta}. */
  static RenamedAnnotation jakarta(String name, String effect, Framework... readers) {
    return of("javax." + name, "jakarta." + name, effect, readers);
  }

  static RenamedAnnotation of(String older, String newer, String effect, Framework... readers) {
    return new RenamedAnnotation(older, newer, "", effect, List.of(readers), List.of());
  }

  RenamedAnnotation knownBy(String keyAnnotation) {
    return new RenamedAnnotation(older, newer, keyAnnotation, effect, readers, substitutes);
  }

  RenamedAnnotation unlessBeside(String... annotations) {
    return new RenamedAnnotation(older, newer, key, effect, readers, List.of(annotations));
  }

  boolean isPackage() {
    return !key.isEmpty();
  }
}
