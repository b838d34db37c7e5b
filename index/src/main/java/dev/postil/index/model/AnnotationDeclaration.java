package dev.postil.index.model;

import dev.postil.index.EnumConstant;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.search.AnnotationLookupRules;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a class declares as an annotation interface. A class that is none has no members. */
public final class AnnotationDeclaration {
  private final ClassNode type;
  private final SortedMap<String, MemberNode> members = new TreeMap<>();
  private final RetentionPolicy retention;
  private final boolean wellFormed;
  private volatile @Nullable AnnotationLookupRules<ElementNode> lookupRules;

  AnnotationDeclaration(ClassNode type) {
    this.type = type;
    boolean takesArguments = false;
    for (MemberNode method : isKnown() ? type.members() : List.<MemberNode>of()) {
      if (method.isExecutable()
          && method.is(Modifier.ABSTRACT)
          && !method.is(AccessFlags.SYNTHETIC)) {
        members.put(method.name(), method);
        takesArguments |= !method.descriptor().startsWith("()");
      }
    }
    wellFormed = !takesArguments;
    String policy =
        written("java.lang.annotation.Retention") instanceof EnumConstant constant
            ? constant.name()
            : "";
    retention =
        policy.equals("RUNTIME")
            ? RetentionPolicy.RUNTIME
            : policy.equals("SOURCE") ? RetentionPolicy.SOURCE : RetentionPolicy.CLASS;
  }

  /**
   * The {@code value} of a meta-annotation, as the class file has it. Resolving it would need the
   * retention, which is read this way.
   */
  public @Nullable Object written(String metaAnnotation) {
    for (StoredAnnotation meta : type.stored()) {
      if (meta.isVisible() && meta.type().equals(metaAnnotation)) {
        return meta.values().get("value");
      }
    }
    return null;
  }

  /** Whether the class is there, and is an annotation interface. */
  public boolean isKnown() {
    return type.is(AccessFlags.ANNOTATION);
  }

  public RetentionPolicy retention() {
    return retention;
  }

  /**
   * Whether reflection gives its uses. It drops those of a type with a member that takes arguments.
   */
  public boolean isRuntime() {
    return isKnown() && wellFormed && retention == RetentionPolicy.RUNTIME;
  }

  /** In name order. Do not modify. */
  public SortedMap<String, MemberNode> members() {
    return members;
  }

  public AnnotationLookupRules<ElementNode> lookupRules() {
    AnnotationLookupRules<ElementNode> known = lookupRules;
    if (known == null) {
      known = new AnnotationLookupRules<>(IndexAnnotationModel.INSTANCE, type);
      lookupRules = known;
    }
    return known;
  }
}
