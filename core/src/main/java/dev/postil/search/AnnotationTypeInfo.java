package dev.postil.search;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an annotation type says about how it is found.
 *
 * @param container the type that its {@code @Repeatable} names
 * @param repeated {@code T} if it has a member {@code T[] value()} and {@code T} is an annotation
 * @param implicitContainer whether a compiler made it only to hold repeats
 */
public record AnnotationTypeInfo<E>(
    boolean inherited,
    @Nullable E container,
    @Nullable E repeated,
    boolean implicitContainer,
    AliasTable<E> aliases) {
  private static final Set<String> CONTAINER_MARKERS =
      Set.of(
          "kotlin.jvm.internal.RepeatableContainer", "dev.postil.AutoRepeatable$ImplicitContainer");

  public static <E, A> AnnotationTypeInfo<E> of(AnnotationModel<E, A> model, E type) {
    boolean inherited = false;
    boolean marked = false;
    E container = null;
    for (A meta : model.declared(type)) {
      String name = model.name(model.typeOf(meta));
      inherited |= name.equals("java.lang.annotation.Inherited");
      marked |= CONTAINER_MARKERS.contains(name);
      if (name.equals("java.lang.annotation.Repeatable")) {
        container = model.classValue(meta, "value");
      }
    }
    E repeated = null;
    for (E member : model.members(type)) {
      if (model.name(member).equals("value")) {
        repeated = model.annotationArrayOf(member);
      }
    }
    boolean implicit = marked && repeated != null && isCalledContainer(model.name(type));
    return new AnnotationTypeInfo<>(
        inherited, container, repeated, implicit, new AliasTable<>(model, type));
  }

  private static boolean isCalledContainer(String name) {
    return name.endsWith("$Container") || name.endsWith(".Container") || name.equals("Container");
  }
}
