package dev.postil.index.model;

import dev.postil.generics.Signature;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.store.Segment;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredClass;
import dev.postil.index.store.StoredMember;
import java.lang.ref.SoftReference;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class, a package or a module; or only the name of a class that is nowhere to be found. */
public final class ClassNode extends ElementNode {
  private final ClassResolver resolver;
  private final String name;
  private final String source;
  private final @Nullable Segment segment;
  private final int ordinal;
  private final @Nullable StoredClass record;

  /** Soft, so that walking a whole index does not keep all its members decoded. */
  private volatile @Nullable SoftReference<List<MemberNode>> members;

  private volatile @Nullable List<ClassNode> supertypes;
  private volatile @Nullable AnnotationType asAnnotationType;

  ClassNode(ClassResolver resolver, Segment segment, int ordinal, String source) {
    this.resolver = resolver;
    this.record = segment.record(ordinal);
    this.name = record.name();
    this.source = source;
    this.segment = segment;
    this.ordinal = ordinal;
  }

  ClassNode(ClassResolver resolver, String missing) {
    this.resolver = resolver;
    this.record = null;
    this.name = missing;
    this.source = "";
    this.segment = null;
    this.ordinal = 0;
  }

  public ClassResolver resolver() {
    return resolver;
  }

  /** The binary name. */
  public String name() {
    return name;
  }

  public String source() {
    return source;
  }

  public @Nullable StoredClass record() {
    return record;
  }

  public boolean exists() {
    return record != null;
  }

  public int flags() {
    return record == null ? 0 : record.flags();
  }

  public boolean is(int flag) {
    return (flags() & flag) != 0;
  }

  @Override
  public Kind kind() {
    if (!name.endsWith("-info")) {
      return Kind.CLASS;
    }
    String simple = name.substring(name.lastIndexOf('.') + 1);
    return simple.equals("package-info")
        ? Kind.PACKAGE
        : simple.equals("module-info") ? Kind.MODULE : Kind.CLASS;
  }

  @Override
  public String id() {
    return kind() == Kind.CLASS ? name : Descriptors.packageOf(name);
  }

  @Override
  public ClassNode type() {
    return this;
  }

  @Override
  public @Nullable ElementNode parent() {
    return null;
  }

  @Override
  public List<StoredAnnotation> stored() {
    return record == null ? List.of() : record.attributes().annotations();
  }

  @Override
  public List<TypeUseNode> typeUses() {
    return record == null || record.attributes().typeAnnotations().isEmpty()
        ? List.of()
        : TypeAnnotationTargets.of(this, record.attributes());
  }

  /** Null for an interface, as in reflection. */
  public @Nullable ClassNode superclass() {
    return record == null || record.superclass() == null || is(Modifier.INTERFACE)
        ? null
        : supertypes().get(0);
  }

  public List<ClassNode> interfaces() {
    List<ClassNode> all = supertypes();
    return superclass() == null ? all : all.subList(1, all.size());
  }

  /** The direct ones, the superclass first. */
  public List<ClassNode> supertypes() {
    List<ClassNode> known = supertypes;
    if (known == null) {
      known = new ArrayList<>(2);
      if (record != null) {
        if (record.superclass() != null && !is(Modifier.INTERFACE)) {
          known.add(resolver.type(record.superclass()));
        }
        for (String implemented : record.interfaces()) {
          known.add(resolver.type(implemented));
        }
      }
      supertypes = known;
    }
    return known;
  }

  /** This class and all above it, each once. */
  public Set<ClassNode> selfAndSupertypes() {
    Set<ClassNode> seen = new LinkedHashSet<>();
    Deque<ClassNode> pending = new ArrayDeque<>();
    for (ClassNode next = this; next != null; next = pending.poll()) {
      if (seen.add(next)) {
        pending.addAll(next.supertypes());
      }
    }
    return seen;
  }

  /** The class that an inner member class belongs to; null for any other. */
  public @Nullable ClassNode outer() {
    return record == null || record.declaringClass() == null || is(Modifier.STATIC)
        ? null
        : resolver.type(record.declaringClass());
  }

  /** As {@link #outer}, or the class around a local or anonymous class that is not static. */
  @Nullable ClassNode enclosing() {
    return record == null || record.enclosingClass() == null || is(Modifier.STATIC)
        ? outer()
        : resolver.type(record.enclosingClass());
  }

  /** Fields, then methods and constructors, then record components, each in class file order. */
  public List<MemberNode> members() {
    SoftReference<List<MemberNode>> reference = members;
    List<MemberNode> known = reference == null ? null : reference.get();
    if (known == null) {
      known = record == null ? List.of() : nodesOf(record.members());
      members = new SoftReference<>(known);
    }
    return known;
  }

  private List<MemberNode> nodesOf(List<StoredMember> records) {
    List<MemberNode> nodes = new ArrayList<>(records.size());
    for (StoredMember member : records) {
      boolean initializer =
          member.kind() == StoredMember.METHOD
              && (member.flags() & Modifier.STATIC) != 0
              && member.name().equals("<clinit>");
      if (!initializer) {
        nodes.add(new MemberNode(this, member));
      }
    }
    return nodes;
  }

  /** This element and those in it that carry an annotation in the class file, in outline order. */
  public List<ElementNode> annotatedElements() {
    return annotatedElements(members(), null);
  }

  /**
   * As {@link #annotatedElements()}, without decoding the members that have none of these types.
   */
  public List<ElementNode> elementsUsing(Set<String> annotationTypes) {
    return annotatedElements(
        record == null ? List.of() : nodesOf(record.membersUsing(annotationTypes)),
        annotationTypes);
  }

  private List<ElementNode> annotatedElements(
      List<MemberNode> among, @Nullable Set<String> wanted) {
    List<ElementNode> parts = new ArrayList<>();
    parts.add(this);
    if (wanted == null || (record != null && record.attributes().hasTypeAnnotation(wanted))) {
      parts.addAll(typeUses());
    }
    for (MemberNode member : among) {
      member.addAnnotatedElements(parts, wanted);
    }
    return parts;
  }

  /** Whether any of these annotation types stands anywhere in this class. */
  public boolean uses(Set<String> annotationTypes) {
    if (segment != null) {
      for (String type : annotationTypes) {
        BitSet users = segment.users().get(type);
        if (users != null && users.get(ordinal)) {
          return true;
        }
      }
    }
    return false;
  }

  public AnnotationType asAnnotationType() {
    AnnotationType known = asAnnotationType;
    if (known == null) {
      known = new AnnotationType(this);
      asAnnotationType = known;
    }
    return known;
  }

  @Nullable Signature signature() {
    return record == null ? null : Signature.parse(record.attributes().signature());
  }

  List<Signature.TypeParameter> typeParameters() {
    Signature signature = signature();
    return signature == null ? List.of() : signature.typeParameters();
  }
}
