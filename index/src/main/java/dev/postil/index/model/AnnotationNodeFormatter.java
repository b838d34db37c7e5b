package dev.postil.index.model;

import static java.util.Objects.requireNonNull;

import dev.postil.generics.TypeTree;
import dev.postil.index.ClassName;
import dev.postil.index.EnumConstant;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.store.StoredClass;
import dev.postil.source.AnnotationFormatter;
import dev.postil.source.Literals;
import dev.postil.typeref.BadTypeRefException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Formats the annotations in class files, and the values of their members. */
public final class AnnotationNodeFormatter extends AnnotationFormatter {
  private final ClassResolver resolver;
  private final boolean brief;

  private AnnotationNodeFormatter(AnnotationNode annotation, boolean brief) {
    this.resolver = annotation.type().resolver();
    this.brief = brief;
  }

  /** As Postil's instances print: all members in name order, and qualified names. */
  public static String toSource(AnnotationNode annotation) {
    return new AnnotationNodeFormatter(annotation, false).format(annotation);
  }

  /** As people write it: the members that were set, simple names, a type for a {@code TypeRef}. */
  public static String toShortSource(AnnotationNode annotation) {
    AnnotationNodeFormatter formatter = new AnnotationNodeFormatter(annotation, true);
    String type = formatter.denotedType(annotation);
    return type == null ? formatter.format(annotation) : "@TypeRef(" + type + ")";
  }

  /** The type that a {@code TypeRef} denotes; null for another annotation, or a faulty one. */
  public static @Nullable String typeDenotedBy(AnnotationNode annotation) {
    return new AnnotationNodeFormatter(annotation, false).denotedType(annotation);
  }

  @Override
  public String format(@Nullable Object value) {
    return super.format(
        brief && value instanceof List<?> items && items.size() == 1 ? items.get(0) : value);
  }

  @Override
  protected @Nullable String formatObject(Object value) {
    if (value instanceof AnnotationNode node) {
      String type = brief ? denotedType(node) : null;
      return type != null
          ? type
          : annotation(name(node.type().name()), brief ? shownValues(node) : node.values());
    } else if (value instanceof ClassName type) {
      return classLiteral(name(type.typeName()));
    } else if (value instanceof EnumConstant constant) {
      return brief ? constant.name() : enumConstant(name(constant.type()), constant.name());
    } else if (value instanceof DeferredValueError broken) {
      return unreadable(broken.cause().exception());
    }
    return brief && value instanceof String text ? Literals.readable(text) : null;
  }

  /** The members that were set, then those that cannot be read. */
  private static Map<String, Object> shownValues(AnnotationNode annotation) {
    Map<String, Object> values = annotation.values();
    Map<String, Object> shown = new LinkedHashMap<>();
    for (String member : annotation.setMembers()) {
      shown.put(member, requireNonNull(values.get(member)));
    }
    for (Map.Entry<String, Object> member : values.entrySet()) {
      if (member.getValue() instanceof DeferredValueError) {
        shown.put(member.getKey(), member.getValue());
      }
    }
    return shown;
  }

  private @Nullable String denotedType(AnnotationNode annotation) {
    if (!annotation.type().name().equals(TypeRefReader.TYPE_REF)) {
      return null;
    }
    try {
      TypeTree<String> type = new TypeRefReader(resolver).read(annotation);
      return type == null ? null : type.toSource(this::name);
    } catch (BadTypeRefException shownAsWritten) {
      return null;
    }
  }

  private String name(String typeName) {
    return brief
        ? typeName.substring(typeName.lastIndexOf('.') + 1).replace('$', '.')
        : canonicalName(typeName, resolver);
  }

  /** The canonical name of a type (JLS 6.7), or its binary name if it has none or is missing. */
  static String canonicalName(String typeName, ClassResolver resolver) {
    StringBuilder name = new StringBuilder(typeName);
    String level = Descriptors.elementType(typeName);
    while (level.indexOf('$') >= 0) {
      StoredClass record = resolver.type(level).record();
      if (record == null || record.enclosingClass() != null) {
        return typeName;
      }
      String outer = record.declaringClass();
      if (outer == null || !level.startsWith(outer + "$")) {
        break;
      }
      name.setCharAt(outer.length(), '.');
      level = outer;
    }
    return name.toString();
  }
}
