package dev.postil.check.kotlin;

import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.StoredAnnotation;
import java.util.List;
import java.util.function.Predicate;

/**
 * An annotation that Kotlin's source has on a type.
 *
 * @param declaration the field, or else the getter, of a property, or a function's parameter
 * @param annotation the binary name of its type
 * @param onArgument whether it is on a type argument, rather than on the whole type
 */
public record KotlinTypeAnnotation(ElementNode declaration, String annotation, boolean onArgument) {
  private static final String METADATA = "kotlin.Metadata";

  /**
   * Those of some annotation types in a class. The metadata is decoded, and its library loaded,
   * only if the metadata names one of them.
   */
  public static List<KotlinTypeAnnotation> in(ClassNode type, Predicate<String> wanted) {
    for (StoredAnnotation stored : type.stored()) {
      if (stored.type().equals(METADATA)
          && stored.values().get("d2") instanceof List<?> names
          && names.stream().anyMatch(name -> wanted.test(className(String.valueOf(name))))) {
        return MetadataReader.typeAnnotations(type, stored.values()).stream()
            .filter(each -> wanted.test(each.annotation()))
            .toList();
      }
    }
    return List.of();
  }

  /**
   * The binary name of a class in Kotlin's metadata. The table of names has a class as a
   * descriptor.
   */
  private static String className(String name) {
    return name.length() > 2 && name.startsWith("L") && name.endsWith(";")
        ? name.substring(1, name.length() - 1).replace('/', '.')
        : name;
  }
}
