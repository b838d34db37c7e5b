package dev.postil.index.model;

import dev.postil.generics.Signature;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredAttributeFlags;
import dev.postil.index.store.StoredAttributes;
import dev.postil.index.store.StoredMember;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A field, a method, a constructor or a record component. */
public final class MemberNode extends ElementNode {
  private final ClassNode owner;
  private final StoredMember record;

  private @Nullable String name;
  private @Nullable String descriptor;
  private volatile @Nullable Signature signature;
  private @Nullable List<String> parameterTypes;
  private volatile @Nullable List<ParameterNode> parameters;

  MemberNode(ClassNode owner, StoredMember record) {
    this.owner = owner;
    this.record = record;
  }

  public String name() {
    String known = name;
    if (known == null) {
      known = record.name();
      name = known;
    }
    return known;
  }

  public int flags() {
    return record.flags();
  }

  public boolean is(int flag) {
    return (flags() & flag) != 0;
  }

  public boolean isExecutable() {
    return record.kind() == StoredMember.METHOD;
  }

  public String descriptor() {
    String known = descriptor;
    if (known == null) {
      known = record.descriptor();
      descriptor = known;
    }
    return known;
  }

  public StoredAttributes attributes() {
    return record.attributes();
  }

  /** The erased type of a field or component, or the erased result of a method. */
  public String typeName() {
    return isExecutable() ? Descriptors.result(descriptor()) : Descriptors.typeName(descriptor());
  }

  public List<String> parameterTypes() {
    List<String> known = parameterTypes;
    if (known == null) {
      known = isExecutable() ? Descriptors.parameters(descriptor()) : List.of();
      parameterTypes = known;
    }
    return known;
  }

  public List<ParameterNode> parameters() {
    List<ParameterNode> known = parameters;
    if (known == null) {
      int count = isExecutable() ? Descriptors.parameterCount(descriptor()) : 0;
      known = new ArrayList<>(count);
      List<List<StoredAnnotation>> annotations =
          attributes().parameterTables().isEmpty()
              ? null
              : new StoredParameters(this).annotations(count);
      for (int i = 0; i < count; i++) {
        known.add(new ParameterNode(this, i, annotations == null ? List.of() : annotations.get(i)));
      }
      parameters = known;
    }
    return known;
  }

  @Override
  public Kind kind() {
    if (isExecutable()) {
      return name().equals("<init>") ? Kind.CONSTRUCTOR : Kind.METHOD;
    }
    return record.kind() == StoredMember.FIELD ? Kind.FIELD : Kind.RECORD_COMPONENT;
  }

  @Override
  public String id() {
    return idOf(owner.name(), name(), isExecutable() ? descriptor() : null);
  }

  /** The id of a member; {@code methodDescriptor} is null for a field or a component. */
  public static String idOf(String owner, String name, @Nullable String methodDescriptor) {
    String id = owner + "#" + name;
    if (methodDescriptor == null) {
      return id;
    }
    id += "(" + String.join(",", Descriptors.parameters(methodDescriptor)) + ")";
    return name.equals("<init>") ? id : id + ":" + Descriptors.result(methodDescriptor);
  }

  @Override
  public ClassNode type() {
    return owner;
  }

  @Override
  public ElementNode parent() {
    return owner;
  }

  @Override
  public List<StoredAnnotation> stored() {
    return attributes().annotations();
  }

  @Override
  public List<TypeUseNode> typeUses() {
    return attributes().typeAnnotations().isEmpty()
        ? List.of()
        : TypeAnnotationTargets.of(this, attributes());
  }

  /**
   * With {@code wanted}, places in types and parameters are worked out only if one could be a hit.
   */
  void addAnnotatedElements(List<ElementNode> parts, @Nullable Set<String> wanted) {
    StoredAttributes attributes = attributes();
    if (wanted == null ? !stored().isEmpty() : attributes.hasAnnotation(wanted)) {
      parts.add(this);
    }
    boolean onOwnTypes = false;
    boolean onParameterTypes = false;
    for (int i = 0; i < attributes.typeAnnotations().size(); i++) {
      StoredAttributes.TypeAnnotation each = attributes.typeAnnotations().get(i);
      if (wanted == null || wanted.contains(each.annotation().type())) {
        onParameterTypes |= each.target() == TypeAnnotationTargets.PARAMETER;
        onOwnTypes |= each.target() != TypeAnnotationTargets.PARAMETER;
      }
    }
    if (onOwnTypes) {
      parts.addAll(typeUses());
    }
    if (onParameterTypes
        || (attributes.has(StoredAttributeFlags.PARAMETER_ANNOTATIONS)
            && (wanted == null || attributes.hasParameterAnnotation(wanted)))) {
      for (ParameterNode parameter : parameters()) {
        if (!parameter.stored().isEmpty()) {
          parts.add(parameter);
        }
        if (onParameterTypes) {
          parts.addAll(parameter.typeUses());
        }
      }
    }
  }

  @Nullable Signature signature() {
    Signature known = signature;
    if (known == null) {
      known = Signature.parse(attributes().signature());
      signature = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MemberNode member
        && owner.equals(member.owner)
        && record.isSame(member.record);
  }

  @Override
  public int hashCode() {
    return owner.hashCode() * 31 + record.start();
  }
}
