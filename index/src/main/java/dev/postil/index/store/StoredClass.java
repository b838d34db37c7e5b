package dev.postil.index.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One class of a segment. Its name, supertypes and annotations are decoded at once, and its members
 * each time that they are asked for.
 */
public final class StoredClass {
  /**
   * The call {@code owner.method(annotation.class)} in the member with this name and descriptor.
   */
  public record Lookup(
      String member, String descriptor, String owner, String method, String annotation) {}

  /**
   * A class's look-ups of single annotations, and if it has any, all classes that its code names.
   */
  public record Code(List<Lookup> lookups, List<String> mentions) {}

  private final ByteReader segment;
  private final String name;
  private final int flags;
  private final @Nullable String superclass;
  private final List<String> interfaces;
  private final @Nullable String declaringClass;
  private final @Nullable String enclosingClass;
  private final @Nullable String enclosingMethod;
  private final StoredAttributes attributes;
  private final int bodyAt;

  StoredClass(ByteReader in) {
    segment = in;
    name = in.className();
    flags = in.number();
    superclass = in.optionalClassName();
    interfaces = in.classNames();
    declaringClass = in.optionalClassName();
    enclosingClass = in.optionalClassName();
    String method = enclosingClass == null ? null : in.optionalString();
    enclosingMethod = method == null ? null : method + in.string();
    attributes = new StoredAttributes(in);
    bodyAt = in.position;
  }

  /** The binary name. A module's is its own name and {@code .module-info}. */
  public String name() {
    return name;
  }

  /** As {@link Class#getModifiers}: a nested class's come from {@code InnerClasses}. */
  public int flags() {
    return flags;
  }

  public @Nullable String superclass() {
    return superclass;
  }

  public List<String> interfaces() {
    return interfaces;
  }

  /** The class that a member class is a member of. */
  public @Nullable String declaringClass() {
    return declaringClass;
  }

  /** The class around a local or anonymous class. */
  public @Nullable String enclosingClass() {
    return enclosingClass;
  }

  /** The name and descriptor of the method around a local or anonymous class. */
  public @Nullable String enclosingMethod() {
    return enclosingMethod;
  }

  public StoredAttributes attributes() {
    return attributes;
  }

  /** Fields, then methods, then record components, each in class file order. */
  public List<StoredMember> members() {
    ByteReader in = segment.at(bodyAt);
    in.skip(in.number());
    // Plain members are kept apart, each with the number of the others that come before it.
    int plainAt = in.number();
    int count = in.count();
    List<StoredMember> members = new ArrayList<>();
    int read = 0;
    for (ByteReader plain = plainAt == 0 ? null : in.in(plainAt);
        plain != null && plain.hasMore(); ) {
      for (int before = Math.min(count, plain.number()); read < before; read++) {
        members.add(new StoredMember(in));
      }
      members.add(new StoredMember(plain));
    }
    for (; read < count; read++) {
      members.add(new StoredMember(in));
    }
    return members;
  }

  /** Those of the {@link #members} that have one of these annotation types anywhere in them. */
  public List<StoredMember> membersUsing(Set<String> annotationTypes) {
    ByteReader in = segment.at(bodyAt);
    in.skip(in.number());
    in.number(); // The plain members.
    List<StoredMember> members = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      StoredMember member = StoredMember.readIfUsing(in, annotationTypes);
      if (member != null) {
        members.add(member);
      }
    }
    return members;
  }

  public Code code() {
    ByteReader in = segment.at(bodyAt);
    if (in.number() == 0) {
      return new Code(List.of(), List.of());
    }
    List<Lookup> lookups = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      lookups.add(
          new Lookup(in.string(), in.string(), in.className(), in.string(), in.className()));
    }
    return new Code(lookups, in.classNames());
  }
}
