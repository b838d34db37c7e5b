package dev.postil.index.model;

import dev.postil.generics.Signature;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.DescriptorShape;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredAttributeFlags;
import dev.postil.index.store.StoredAttributes;
import dev.postil.index.store.StoredMember;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field, a method, a constructor or a record component. */
public final class MemberNode extends ElementNode {
  private final ClassNode owner;
  private final StoredMember record;

  private @Nullable Kind kind;
  private @Nullable String name;
  private @Nullable String descriptor;
  private volatile @Nullable Signature signature;
  private @Nullable List<String> parameterTypes;
  private volatile @Nullable List<ParameterNode> parameters;
  private volatile @Nullable List<List<StoredAnnotation>> parameterAnnotations;

  private @Nullable DescriptorShape shape;

  /** 1 more than its value, or 0 until it is known. */
  private int typeAnnotationOffset;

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

  /** On a field, the same flag means {@code volatile}. */
  public boolean isBridge() {
    return isExecutable() && is(AccessFlags.BRIDGE);
  }

  /** Reflection does not list it. */
  boolean isStaticInitializer() {
    return is(Modifier.STATIC) && record.isInitializer("<clinit>");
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
      known = new ArrayList<>(parameterCount());
      for (int i = 0; i < parameterCount(); i++) {
        known.add(new ParameterNode(this, i));
      }
      parameters = known;
    }
    return known;
  }

  public int parameterCount() {
    return shape().parameterCount();
  }

  DescriptorShape shape() {
    DescriptorShape known = shape;
    if (known == null) {
      known = record.descriptorShape();
      shape = known;
    }
    return known;
  }

  List<Integer> parameterFlags() {
    return record.has(StoredAttributeFlags.PARAMETER_FLAGS)
        ? attributes().parameterFlags()
        : List.of();
  }

  /** The parameter that a table of annotations of this length starts with. */
  int firstDeclaredParameter(int tableLength) {
    return tableLength >= parameterCount()
        ? 0
        : new StoredParameters(this).firstDeclared(tableLength);
  }

  /** The parameter that a type annotation's index 0 stands for. */
  int typeAnnotationOffset() {
    int known = typeAnnotationOffset;
    if (known == 0) {
      known =
          1 + (kind() == Kind.CONSTRUCTOR ? new StoredParameters(this).typeAnnotationOffset() : 0);
      typeAnnotationOffset = known;
    }
    return known - 1;
  }

  List<StoredAnnotation> storedOnParameter(int index) {
    if (attributes().parameterTables().isEmpty()) {
      return List.of();
    }
    List<List<StoredAnnotation>> known = parameterAnnotations;
    if (known == null) {
      known = new StoredParameters(this).annotations(parameterCount());
      parameterAnnotations = known;
    }
    return known.get(index);
  }

  @Override
  public Kind kind() {
    Kind known = kind;
    if (known == null) {
      known =
          switch (record.kind()) {
            case StoredMember.METHOD ->
                record.isInitializer("<init>") ? Kind.CONSTRUCTOR : Kind.METHOD;
            case StoredMember.FIELD -> Kind.FIELD;
            default -> Kind.RECORD_COMPONENT;
          };
      kind = known;
    }
    return known;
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

  /** Adds this member, and its types and parameters, as far as they have annotations. */
  void addAnnotatedElements(List<ElementNode> parts) {
    if (!stored().isEmpty()) {
      parts.add(this);
    }
    parts.addAll(typeUses());
    if (attributes()
        .has(StoredAttributeFlags.PARAMETER_ANNOTATIONS | StoredAttributeFlags.TYPE_ANNOTATIONS)) {
      for (ParameterNode parameter : parameters()) {
        if (!parameter.stored().isEmpty()) {
          parts.add(parameter);
        }
        parts.addAll(parameter.typeUses());
      }
    }
  }

  public @Nullable Signature signature() {
    Signature known = signature;
    if (known == null) {
      known = Signature.parse(record.signature());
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
