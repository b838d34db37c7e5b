package dev.postil.index.store;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One class of a segment. Names and members are decoded each time that they are asked for. */
public final class StoredClass {
  /**
   * The call {@code owner.method(annotation.class)} in the member with this name and descriptor.
   */
  public record Lookup(
      String member, String descriptor, String owner, String method, String annotation) {
    /** Whether the call looks into containers too. */
    public boolean isByType() {
      return method.endsWith("ByType");
    }
  }

  /**
   * What is kept of a class's code.
   *
   * @param mentions if it has look-ups, all classes that its code names
   * @param trackedNames the classes and strings of frameworks that its code names
   */
  public record Code(List<Lookup> lookups, List<String> mentions, List<String> trackedNames) {}

  private final ByteReader segment;
  private final int start;
  private final int name;
  private final int flags;
  private final int superclass;
  private final int interfacesAt;
  private final int declaringClass;
  private final int enclosingClass;
  private final int enclosingMethodName;
  private final int enclosingMethodDescriptor;
  private final int attributesAt;
  private volatile @Nullable StoredAttributes attributes;

  StoredClass(ByteReader in) {
    segment = in;
    start = in.position;
    name = in.number();
    flags = in.number();
    superclass = in.number();
    interfacesAt = in.position;
    in.skipNumbers(in.count());
    declaringClass = in.number();
    enclosingClass = in.number();
    enclosingMethodName = enclosingClass == 0 ? 0 : in.number();
    enclosingMethodDescriptor = enclosingMethodName == 0 ? 0 : in.number();
    attributesAt = in.position;
  }

  /** The binary name. A module's is its own name and {@code .module-info}. */
  public String name() {
    return segment.className(name);
  }

  /** As {@link Class#getModifiers}: a nested class's come from {@code InnerClasses}. */
  public int flags() {
    return flags;
  }

  public boolean hasSuperclass() {
    return superclass != 0;
  }

  public @Nullable String superclass() {
    return superclass == 0 ? null : segment.className(superclass);
  }

  public List<String> interfaces() {
    return segment.at(interfacesAt).classNames();
  }

  /** The direct ones, the superclass first. As in reflection, an interface has no superclass. */
  public List<String> supertypes() {
    List<String> names = new ArrayList<>(2);
    for (int string : supertypeStrings()) {
      names.add(segment.className(string));
    }
    return names;
  }

  /**
   * As {@link #supertypes}, each as the number that its name has for all classes of the segment.
   */
  public int[] supertypeStrings() {
    ByteReader in = segment.at(interfacesAt);
    int first = superclass != 0 && !Modifier.isInterface(flags) ? 1 : 0;
    int[] strings = new int[first + in.count()];
    for (int i = 0; i < strings.length; i++) {
      strings[i] = i < first ? superclass : in.number();
    }
    return strings;
  }

  /** As {@link #supertypeStrings}, for the class that this one is nested in, if any. */
  public int[] enclosingStrings() {
    int string = classAroundString();
    return string == 0 ? new int[0] : new int[] {string};
  }

  /** The class that this one is nested in, as a member or in a block. */
  public @Nullable String classAround() {
    return classAroundString() == 0 ? null : segment.className(classAroundString());
  }

  private int classAroundString() {
    return enclosingClass != 0 ? enclosingClass : declaringClass;
  }

  public StoredName nameOf(int string) {
    return segment.name(string);
  }

  /** The class that a member class is a member of. */
  public @Nullable String declaringClass() {
    return declaringClass == 0 ? null : segment.className(declaringClass);
  }

  /** The class around a local or anonymous class. */
  public @Nullable String enclosingClass() {
    return enclosingClass == 0 ? null : segment.className(enclosingClass);
  }

  /** The name and descriptor of the method around a local or anonymous class. */
  public @Nullable String enclosingMethod() {
    return enclosingMethodName == 0
        ? null
        : segment.string(enclosingMethodName) + segment.string(enclosingMethodDescriptor);
  }

  public StoredAttributes attributes() {
    StoredAttributes known = attributes;
    if (known == null) {
      known = new StoredAttributes(segment.at(attributesAt));
      attributes = known;
    }
    return known;
  }

  ByteReader head() {
    return segment.at(start);
  }

  ByteReader atAttributes() {
    return segment.at(attributesAt);
  }

  /** A reader at what follows the attributes: the code, the plain members and the others. */
  private ByteReader body() {
    return segment.at(attributes().end);
  }

  /** Fields, then methods, then record components, each in class file order. */
  public List<StoredMember> members() {
    ByteReader in = body();
    in.skip(in.number());
    // Plain members are kept apart, each with the number of the others that come before it.
    int plainAt = in.number();
    int count = in.count();
    List<StoredMember> members = new ArrayList<>();
    int read = 0;
    for (ByteReader plain = plainAt == 0 ? null : in.in(plainAt);
        plain != null && plain.hasMore(); ) {
      for (int before = Math.min(count, plain.number()); read < before; read++) {
        members.add(StoredMember.read(in));
      }
      members.add(StoredMember.read(plain));
    }
    for (; read < count; read++) {
      members.add(StoredMember.read(in));
    }
    return members;
  }

  public Code code() {
    ByteReader in = body();
    int length = in.number();
    if (length == 0) {
      return new Code(List.of(), List.of(), List.of());
    }
    int end = in.position + length;
    List<Lookup> lookups = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      lookups.add(
          new Lookup(in.string(), in.string(), in.className(), in.string(), in.className()));
    }
    List<String> mentions = in.classNames();
    List<String> tracked = new ArrayList<>();
    for (String name :
        in.position < end ? in.classNames() : List.<String>of()) { // Not in format 1.
      tracked.add(
          name.startsWith("L") && name.endsWith(";") ? name.substring(1, name.length() - 1) : name);
    }
    return new Code(lookups, mentions, tracked);
  }
}
