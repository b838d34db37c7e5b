package dev.postil.search;

import dev.postil.search.AliasTable.AliasGroup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an annotation type says about how it is found. Safe for many threads. */
@SuppressWarnings("exports") // The index has JSpecify too.
public final class AnnotationLookupRules<E> {
  private final AnnotationModel<E, ?> model;
  private final E type;
  private final boolean inherited;
  private final @Nullable E container;
  private final @Nullable E repeated;
  private final boolean implicitContainer;
  private volatile @Nullable List<AliasGroup<E>> aliases;

  public <A> AnnotationLookupRules(AnnotationModel<E, A> model, E type) {
    boolean hasInherited = false;
    boolean hasMarker = false;
    E repeatableIn = null;
    for (A meta : model.declared(type)) {
      String name = model.name(model.typeOf(meta));
      hasInherited |= name.equals("java.lang.annotation.Inherited");
      hasMarker |=
          name.equals("kotlin.jvm.internal.RepeatableContainer")
              || name.equals("dev.postil.AutoRepeatable$ImplicitContainer");
      if (name.equals("java.lang.annotation.Repeatable")) {
        repeatableIn = model.classValue(meta, "value");
      }
    }
    E component = null;
    for (E member : model.members(type)) {
      if (model.name(member).equals("value")) {
        component = model.annotationArrayOf(member);
      }
    }
    this.model = model;
    this.type = type;
    this.inherited = hasInherited;
    this.container = repeatableIn;
    this.repeated = component;
    this.implicitContainer = hasMarker && component != null && isCalledContainer(model.name(type));
  }

  private static boolean isCalledContainer(String name) {
    return name.endsWith("$Container") || name.endsWith(".Container") || name.equals("Container");
  }

  public boolean inherited() {
    return inherited;
  }

  /** The type that its {@code @Repeatable} names. */
  public @Nullable E container() {
    return container;
  }

  /** {@code T} if it has a member {@code T[] value()} and {@code T} is an annotation. */
  public @Nullable E repeated() {
    return repeated;
  }

  /** Whether a compiler made it only to hold repeats. */
  boolean implicitContainer() {
    return implicitContainer;
  }

  List<AliasGroup<E>> aliases() {
    List<AliasGroup<E>> known = aliases;
    if (known == null) {
      known = new AliasTable<>(model, type).groups();
      aliases = known;
    }
    return known;
  }
}
