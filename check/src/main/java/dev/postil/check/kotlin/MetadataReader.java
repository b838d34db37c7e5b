package dev.postil.check.kotlin;

import dev.postil.check.path.Types;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kotlin.Metadata;
import kotlin.metadata.KmAnnotation;
import kotlin.metadata.KmClass;
import kotlin.metadata.KmFunction;
import kotlin.metadata.KmProperty;
import kotlin.metadata.KmType;
import kotlin.metadata.KmTypeProjection;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMemberSignature;
import kotlin.metadata.jvm.JvmMetadataUtil;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.jspecify.annotations.Nullable;

/** The only class that names Kotlin's library, so that other applications never load it. */
final class MetadataReader {
  private final ClassNode type;
  private final List<KotlinTypeAnnotation> found = new ArrayList<>();

  private MetadataReader(ClassNode type) {
    this.type = type;
  }

  /** There are none if the metadata does not decode, as after an obfuscator. */
  static List<KotlinTypeAnnotation> typeAnnotations(ClassNode type, Map<String, Object> values) {
    Metadata metadata =
        JvmMetadataUtil.Metadata(
            values.get("k") instanceof Integer kind ? kind : 1,
            items(values, "mv", Integer.class).mapToInt(Integer::intValue).toArray(),
            items(values, "d1", String.class).toArray(String[]::new),
            items(values, "d2", String.class).toArray(String[]::new),
            "",
            "",
            values.get("xi") instanceof Integer flags ? flags : 0);
    KotlinClassMetadata decoded;
    try {
      decoded = KotlinClassMetadata.readLenient(metadata);
    } catch (IllegalArgumentException damaged) {
      return List.of();
    }
    MetadataReader reader = new MetadataReader(type);
    if (decoded instanceof KotlinClassMetadata.Class declared) {
      reader.read(declared.getKmClass());
    }
    return reader.found;
  }

  private static <T> Stream<T> items(Map<String, Object> values, String name, Class<T> type) {
    return values.get(name) instanceof List<?> items
        ? items.stream().filter(type::isInstance).map(type::cast)
        : Stream.empty();
  }

  private void read(KmClass declared) {
    for (KmProperty property : declared.getProperties()) {
      member(JvmExtensionsKt.getFieldSignature(property))
          .or(() -> member(JvmExtensionsKt.getGetterSignature(property)))
          .ifPresent(member -> add(member, property.getReturnType(), false));
    }
    for (KmFunction function : declared.getFunctions()) {
      MemberNode method = member(JvmExtensionsKt.getSignature(function)).orElse(null);
      int first = function.getReceiverParameterType() == null ? 0 : 1;
      int count = function.getValueParameters().size();
      for (int i = 0; method != null && i < count && first + i < method.parameterCount(); i++) {
        add(
            method.parameters().get(first + i),
            function.getValueParameters().get(i).getType(),
            false);
      }
    }
  }

  private Optional<MemberNode> member(@Nullable JvmMemberSignature signature) {
    return signature == null
        ? Optional.empty()
        : Types.member(type, signature.getName(), signature.getDescriptor());
  }

  private void add(ElementNode declaration, KmType annotated, boolean onArgument) {
    for (KmAnnotation annotation : JvmExtensionsKt.getAnnotations(annotated)) {
      String name = annotation.getClassName().replace('.', '$').replace('/', '.');
      found.add(new KotlinTypeAnnotation(declaration, name, onArgument));
    }
    for (KmTypeProjection argument : annotated.getArguments()) {
      if (argument.getType() != null) {
        add(declaration, argument.getType(), true);
      }
    }
  }
}
