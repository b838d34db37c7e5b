package dev.postil.index.model;

import static java.util.Objects.requireNonNullElse;

import dev.postil.index.ClassName;
import dev.postil.index.EnumConstant;
import dev.postil.index.error.InputLimits;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.StoredAnnotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the values in a class file against the annotation type that is on the path, as the JDK's
 * {@code AnnotationParser} does.
 */
final class ValueResolver {
  /**
   * The members whose defaults are being filled in. Separate compilation can make them cyclic.
   *
   * @param shared the defaults resolved so far inside the outermost one, by depth and member, since
   *     a few types can repeat one exponentially often
   */
  record DefaultChain(
      MemberNode member, @Nullable DefaultChain outer, int depth, Map<String, Object> shared) {}

  private final ClassResolver resolver;
  private final @Nullable DefaultChain enclosingDefaults;

  private ValueResolver(ClassResolver resolver, @Nullable DefaultChain enclosingDefaults) {
    this.resolver = resolver;
    this.enclosingDefaults = enclosingDefaults;
  }

  static Map<String, Object> of(
      ClassNode type, StoredAnnotation stored, @Nullable DefaultChain enclosingDefaults) {
    ValueResolver valueResolver = new ValueResolver(type.resolver(), enclosingDefaults);
    Map<String, Object> written = stored.values();
    Map<String, Object> values = new TreeMap<>();
    for (MemberNode member : type.asAnnotationType().members().values()) {
      Object value = written.remove(member.name());
      value =
          value != null
              ? valueResolver.resolveAs(value, member.typeName())
              : defaultOf(member, enclosingDefaults);
      values.put(
          member.name(),
          value != null ? value : new DeferredValueError(DeferredValueError.Cause.NO_VALUE, ""));
    }
    if (!type.resolver().isRuntime()) {
      for (Map.Entry<String, Object> undeclared : written.entrySet()) {
        values.put(undeclared.getKey(), valueResolver.resolve(undeclared.getValue()));
      }
    }
    return values;
  }

  static @Nullable Object defaultOf(MemberNode member, @Nullable DefaultChain enclosingDefaults) {
    Object value = member.attributes().defaultValue();
    ClassResolver resolver = member.type().resolver();
    if (value == null || !holdsAnnotations(value)) {
      return value == null
          ? null
          : new ValueResolver(resolver, null).resolveAs(value, member.typeName());
    }
    for (DefaultChain outer = enclosingDefaults; outer != null; outer = outer.outer()) {
      if (outer.member().equals(member) || outer.depth() == InputLimits.ANNOTATION_DEPTH) {
        return null;
      }
    }
    DefaultChain chain =
        enclosingDefaults == null
            ? new DefaultChain(member, null, 0, new ConcurrentHashMap<>())
            : new DefaultChain(
                member,
                enclosingDefaults,
                enclosingDefaults.depth() + 1,
                enclosingDefaults.shared());
    Object resolved = new ValueResolver(resolver, chain).resolveAs(value, member.typeName());
    return requireNonNullElse(
        chain.shared().putIfAbsent(chain.depth() + member.id(), resolved), resolved);
  }

  private static boolean holdsAnnotations(Object value) {
    Object first = value instanceof List<?> items && !items.isEmpty() ? items.get(0) : value;
    return first instanceof StoredAnnotation;
  }

  /** Converts the value that an alias passes to a member. One value serves for an array. */
  static Object fromAlias(Object value, MemberNode member) {
    String memberType = member.typeName();
    Object wrapped =
        memberType.endsWith("[]") && !(value instanceof List || value instanceof DeferredValueError)
            ? List.of(value)
            : value;
    return new ValueResolver(member.type().resolver(), null).resolveAs(wrapped, memberType);
  }

  private Object resolveAs(Object value, String memberType) {
    if (value instanceof List<?> items) {
      return memberType.endsWith("[]")
          ? resolveAllAs(items, memberType.substring(0, memberType.length() - 2))
          : new DeferredValueError(DeferredValueError.Cause.WRONG_TYPE, "an array");
    }
    if (value instanceof DeferredValueError) {
      return value;
    }
    if (typeOf(value).equals(memberType)) {
      return resolve(value);
    }
    // The JDK looks up a class or a nested annotation before it sees that the member wants none.
    return value instanceof ClassName type
        ? missingOrWrongType(type.typeName(), value)
        : value instanceof StoredAnnotation nested
            ? missingOrWrongType(nested.type(), value)
            : wrongElement(value, memberType);
  }

  /** The JDK looks up the type of an enum constant or an annotation where it expects one. */
  private DeferredValueError wrongElement(Object value, String memberType) {
    int kind =
        value instanceof EnumConstant
            ? AccessFlags.ENUM
            : value instanceof StoredAnnotation ? AccessFlags.ANNOTATION : 0;
    return kind != 0 && resolver.type(memberType).is(kind)
        ? missingOrWrongType(typeOf(value), value)
        : wrongType(value);
  }

  private DeferredValueError missingOrWrongType(String typeName, Object value) {
    return resolver.isRuntime() && !resolver.has(typeName)
        ? new DeferredValueError(DeferredValueError.Cause.NO_CLASS, typeName)
        : wrongType(value);
  }

  private Object resolveAllAs(List<?> items, String memberType) {
    List<Object> elements = new ArrayList<>(items.size());
    for (Object item : items) {
      Object resolved =
          typeOf(item).equals(memberType) ? resolve(item) : wrongElement(item, memberType);
      if (resolved instanceof DeferredValueError) {
        return resolved;
      }
      elements.add(resolved);
    }
    return elements;
  }

  private static DeferredValueError wrongType(Object value) {
    return new DeferredValueError(DeferredValueError.Cause.WRONG_TYPE, "of type " + typeOf(value));
  }

  /** Outside the run-time view, a class that is not on the path is still named. */
  private Object resolve(Object value) {
    if (value instanceof StoredAnnotation nested) {
      ClassNode type = resolver.type(nested.type());
      if (type.exists() && !type.is(AccessFlags.ANNOTATION)) {
        return wrongType(nested);
      }
      return type.exists() || !resolver.isRuntime()
          ? new AnnotationNode(type, nested, Map.of(), enclosingDefaults)
          : new DeferredValueError(DeferredValueError.Cause.NO_CLASS, type.name());
    }
    if (value instanceof ClassName type && resolver.isRuntime() && !resolver.has(type.typeName())) {
      return new DeferredValueError(DeferredValueError.Cause.NO_CLASS, type.typeName());
    }
    if (value instanceof EnumConstant constant) {
      return resolveConstant(constant);
    }
    if (value instanceof List<?> items) {
      List<Object> resolved = new ArrayList<>(items.size());
      for (Object item : items) {
        Object each = resolve(item);
        if (each instanceof DeferredValueError) {
          return each;
        }
        resolved.add(each);
      }
      return resolved;
    }
    return value;
  }

  private Object resolveConstant(EnumConstant constant) {
    ClassNode type = resolver.type(constant.type());
    if (!type.exists()) {
      return resolver.isRuntime()
          ? new DeferredValueError(DeferredValueError.Cause.NO_CLASS, type.name())
          : constant;
    }
    if (!type.is(AccessFlags.ENUM)) {
      return wrongType(constant);
    }
    if (type.enumConstants().contains(constant.name())) {
      return constant;
    }
    return new DeferredValueError(
        DeferredValueError.Cause.NO_CONSTANT, type.name() + "." + constant.name());
  }

  /** The type of a member that could hold this value. */
  private static String typeOf(Object value) {
    if (value instanceof StoredAnnotation nested) {
      return nested.type();
    }
    if (value instanceof AnnotationNode nested) {
      return nested.type().name();
    }
    if (value instanceof EnumConstant constant) {
      return constant.type();
    }
    if (value instanceof String || value instanceof ClassName) {
      return value instanceof String ? "java.lang.String" : "java.lang.Class";
    }
    if (value instanceof Integer || value instanceof Character) {
      return value instanceof Integer ? "int" : "char";
    }
    return value instanceof List
        ? "array"
        : value.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }
}
