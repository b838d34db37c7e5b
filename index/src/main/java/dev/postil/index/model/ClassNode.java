package dev.postil.index.model;

import dev.postil.generics.Signature;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.Packaging;
import dev.postil.index.store.Segment;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredClass;
import dev.postil.index.store.StoredMember;
import java.lang.ref.SoftReference;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class, a package or a module; or only the name of a class that is nowhere to be found. */
public final class ClassNode extends ElementNode {
  private final ClassResolver resolver;
  private final int tableId;
  private @Nullable String name;
  private volatile @Nullable StoredClass record;

  /** For a class that is not in the table: the running JDK's, or {@link JdkClasses#MISSING}. */
  private volatile JdkClasses.@Nullable JdkClass inJdk;

  /** Soft, so that walking a whole index does not keep all its members decoded. */
  private volatile @Nullable SoftReference<List<MemberNode>> members;

  private volatile @Nullable List<ClassNode> supertypes;
  private volatile @Nullable AnnotationDeclaration asAnnotationType;
  private volatile @Nullable Set<String> enumConstants;
  private volatile @Nullable Signature signature;

  /** Nothing is decoded or read until it is asked for. With the id -1, the name must be given. */
  ClassNode(ClassResolver resolver, int tableId, @Nullable String name) {
    this.resolver = resolver;
    this.tableId = tableId;
    this.name = name;
  }

  public ClassResolver resolver() {
    return resolver;
  }

  /** The id in the resolver's table; -1 for a class of the running JDK, and one that is missing. */
  public int tableId() {
    return tableId;
  }

  /** The binary name. */
  public String name() {
    String known = name;
    if (known == null) {
      known = resolver.table().name(tableId);
      name = known;
    }
    return known;
  }

  public String source() {
    return tableId >= 0 ? resolver.table().pathEntry(tableId).source() : inJdk().source();
  }

  public Packaging packaging() {
    return Packaging.of(source());
  }

  public ApplicationOrLibrary ownership() {
    return tableId >= 0
        ? resolver.table().pathEntry(tableId).ownership()
        : ApplicationOrLibrary.LIBRARY;
  }

  private JdkClasses.JdkClass inJdk() {
    JdkClasses.JdkClass known = inJdk;
    if (known == null) {
      known = JdkClasses.find(name());
      inJdk = known;
    }
    return known;
  }

  private @Nullable Segment segment() {
    return tableId >= 0 ? resolver.table().segment(tableId) : inJdk().segment();
  }

  private int ordinal() {
    return tableId >= 0 ? resolver.table().ordinal(tableId) : 0;
  }

  /** Null if the class is missing. */
  public @Nullable StoredClass record() {
    StoredClass known = record;
    Segment segment = known == null ? segment() : null;
    if (segment != null) {
      known = segment.stored(ordinal());
      record = known;
    }
    return known;
  }

  public boolean exists() {
    return segment() != null;
  }

  public int flags() {
    StoredClass record = record();
    return record == null ? 0 : record.flags();
  }

  public boolean is(int flag) {
    return (flags() & flag) != 0;
  }

  /** Whether the Kotlin compiler wrote this class. */
  public boolean isKotlin() {
    return uses(Set.of("kotlin.Metadata"));
  }

  @Override
  public Kind kind() {
    String name = name();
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
    return kind() == Kind.CLASS ? name() : Descriptors.packageOf(name());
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
    StoredClass record = record();
    return record == null ? List.of() : record.attributes().annotations();
  }

  @Override
  public List<TypeUseNode> typeUses() {
    StoredClass record = record();
    return record == null || record.attributes().typeAnnotations().isEmpty()
        ? List.of()
        : TypeAnnotationTargets.of(this, record.attributes());
  }

  /** Null for an interface, as in reflection. */
  public @Nullable ClassNode superclass() {
    StoredClass record = record();
    return record == null || !record.hasSuperclass() || is(Modifier.INTERFACE)
        ? null
        : supertypes().get(0);
  }

  public List<ClassNode> interfaces() {
    List<ClassNode> all = supertypes();
    return superclass() == null ? all : all.subList(1, all.size());
  }

  /** The direct ones, the superclass first. */
  public List<ClassNode> supertypes() {
    StoredClass record = record();
    List<ClassNode> known = supertypes;
    if (known == null) {
      known = new ArrayList<>(2);
      for (String supertype : record == null ? List.<String>of() : record.supertypes()) {
        known.add(resolver.type(supertype));
      }
      supertypes = known;
    }
    return known;
  }

  /** This class and all above it, each once. */
  public Set<ClassNode> selfAndSupertypes() {
    Set<ClassNode> seen = new LinkedHashSet<>();
    List<ClassNode> pending = new ArrayList<>(List.of(this));
    for (int i = 0; i < pending.size(); i++) {
      if (seen.add(pending.get(i))) {
        pending.addAll(pending.get(i).supertypes());
      }
    }
    return seen;
  }

  /** The class that an inner member class belongs to; null for any other. */
  public @Nullable ClassNode outer() {
    StoredClass record = record();
    return record == null || record.declaringClass() == null || is(Modifier.STATIC)
        ? null
        : resolver.type(record.declaringClass());
  }

  /** As {@link #outer}, or the class around a local or anonymous class that is not static. */
  @Nullable ClassNode enclosing() {
    StoredClass record = record();
    return record == null || record.enclosingClass() == null || is(Modifier.STATIC)
        ? outer()
        : resolver.type(record.enclosingClass());
  }

  /** Fields, then methods and constructors, then record components, each in class file order. */
  public List<MemberNode> members() {
    StoredClass record = record();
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
      MemberNode node = new MemberNode(this, member);
      if (!node.isStaticInitializer()) {
        nodes.add(node);
      }
    }
    return nodes;
  }

  /** This element and those in it that carry an annotation in the class file, in outline order. */
  public List<ElementNode> annotatedElements() {
    List<ElementNode> parts = new ArrayList<>();
    parts.add(this);
    parts.addAll(typeUses());
    for (MemberNode member : members()) {
      member.addAnnotatedElements(parts);
    }
    return parts;
  }

  /** The elements that carry one of these annotation types, in outline order. */
  public List<ElementNode> elementsUsing(Set<String> annotationTypes) {
    List<ElementNode> elements = new ArrayList<>();
    AnnotatedElementCollector collector =
        new AnnotatedElementCollector(annotationTypes, EnumSet.allOf(Kind.class));
    for (int at = 0, end = collector.collect(this); at < end; at = collector.endOfElement(at)) {
      elements.add(collector.element(at));
    }
    return elements;
  }

  /** Whether any of these annotation types stands anywhere in this class. */
  public boolean uses(Set<String> annotationTypes) {
    Segment segment = segment();
    if (segment != null) {
      for (String type : annotationTypes) {
        BitSet users = segment.users().get(type);
        if (users != null && users.get(ordinal())) {
          return true;
        }
      }
    }
    return false;
  }

  /** The annotation types in this class and in those that are stored with it. */
  public Set<String> annotationTypesBesideIt() {
    Segment segment = segment();
    return segment == null ? Set.of() : segment.users().keySet();
  }

  Set<String> enumConstants() {
    Set<String> known = enumConstants;
    if (known == null) {
      known = new HashSet<>();
      for (MemberNode field : members()) {
        if (field.is(AccessFlags.ENUM)) {
          known.add(field.name());
        }
      }
      enumConstants = known;
    }
    return known;
  }

  public AnnotationDeclaration asAnnotationType() {
    AnnotationDeclaration known = asAnnotationType;
    if (known == null) {
      known = new AnnotationDeclaration(this);
      asAnnotationType = known;
    }
    return known;
  }

  public @Nullable Signature signature() {
    StoredClass record = record();
    Signature known = signature;
    if (known == null && record != null) {
      known = Signature.parse(record.attributes().signature());
      signature = known;
    }
    return known;
  }

  List<Signature.TypeParameter> typeParameters() {
    Signature signature = signature();
    return signature == null ? List.of() : signature.typeParameters();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ClassNode node
        && resolver.equals(node.resolver)
        && tableId == node.tableId
        && (tableId >= 0 || name().equals(node.name()));
  }

  @Override
  public int hashCode() {
    return tableId >= 0 ? tableId : name().hashCode();
  }
}
