package dev.postil.index.model;

import dev.postil.index.fault.Limits;
import dev.postil.index.store.Flags;
import dev.postil.index.store.RawAnnotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Holds written values to the members that their type has now, as the JDK's {@code
 * AnnotationParser} does.
 */
final class Values {
  /** The members whose defaults are being filled in. Separate compilation can make them cyclic. */
  record Defaulting(MemberNode member, @Nullable Defaulting outer, int depth) {}

  private final Universe universe;
  private final @Nullable Defaulting within;

  private Values(Universe universe, @Nullable Defaulting within) {
    this.universe = universe;
    this.within = within;
  }

  static Map<String, Object> of(ClassNode type, RawAnnotation raw, @Nullable Defaulting within) {
    Values reader = new Values(type.universe(), within);
    Map<String, Object> written = raw.values();
    Map<String, Object> values = new TreeMap<>();
    for (MemberNode member : type.asAnnotationType().members().values()) {
      Object value = written.remove(member.name());
      value = value != null ? reader.fit(value, member.typeName()) : defaultOf(member, within);
      values.put(member.name(), value != null ? value : new Broken(Broken.Cause.NO_VALUE, ""));
    }
    if (!type.universe().isRuntime()) {
      for (Map.Entry<String, Object> undeclared : written.entrySet()) {
        values.put(undeclared.getKey(), reader.resolve(undeclared.getValue()));
      }
    }
    return values;
  }

  static @Nullable Object defaultOf(MemberNode member, @Nullable Defaulting within) {
    Object value = member.attributes().defaultValue();
    for (Defaulting outer = within; outer != null; outer = outer.outer()) {
      if (outer.member().equals(member) || outer.depth() == Limits.ANNOTATION_DEPTH) {
        return null;
      }
    }
    Defaulting chain = new Defaulting(member, within, within == null ? 0 : within.depth() + 1);
    return value == null
        ? null
        : new Values(member.type().universe(), chain).fit(value, member.typeName());
  }

  /** Takes a resolved value of another member. One value serves for an array. */
  static Object fromAlias(Object value, MemberNode member) {
    String wanted = member.typeName();
    Object shaped =
        wanted.endsWith("[]") && !(value instanceof List || value instanceof Broken)
            ? List.of(value)
            : value;
    return new Values(member.type().universe(), null).fit(shaped, wanted);
  }

  private Object fit(Object value, String wanted) {
    if (value instanceof List<?> items) {
      return wanted.endsWith("[]")
          ? fitAll(items, wanted.substring(0, wanted.length() - 2))
          : new Broken(Broken.Cause.WRONG_TYPE, "an array");
    }
    if (value instanceof Broken) {
      return value;
    }
    // The JDK looks a class up before it sees that the member wants none.
    boolean fits = typeOf(value).equals(wanted);
    Object resolved = fits || value instanceof RawAnnotation.ClassRef ? resolve(value) : value;
    return fits || resolved instanceof Broken ? resolved : wrongType(value);
  }

  private Object fitAll(List<?> items, String wanted) {
    List<Object> fitted = new ArrayList<>(items.size());
    for (Object item : items) {
      Object resolved = typeOf(item).equals(wanted) ? resolve(item) : wrongType(item);
      if (resolved instanceof Broken) {
        return resolved;
      }
      fitted.add(resolved);
    }
    return fitted;
  }

  private static Broken wrongType(Object value) {
    return new Broken(Broken.Cause.WRONG_TYPE, "of type " + typeOf(value));
  }

  /** Outside the run-time view, a class that is not on the path is still named. */
  private Object resolve(Object value) {
    if (value instanceof RawAnnotation nested) {
      ClassNode type = universe.type(nested.type());
      if (type.exists() && !type.is(Flags.ANNOTATION)) {
        return wrongType(nested);
      }
      return type.exists() || !universe.isRuntime()
          ? new AnnotationNode(type, nested, Map.of(), within)
          : new Broken(Broken.Cause.NO_CLASS, type.name());
    }
    if (value instanceof RawAnnotation.ClassRef type
        && universe.isRuntime()
        && !universe.has(type.typeName())) {
      return new Broken(Broken.Cause.NO_CLASS, type.typeName());
    }
    if (value instanceof RawAnnotation.EnumRef constant) {
      return resolveConstant(constant);
    }
    if (value instanceof List<?> items) {
      List<Object> resolved = new ArrayList<>(items.size());
      for (Object item : items) {
        Object each = resolve(item);
        if (each instanceof Broken) {
          return each;
        }
        resolved.add(each);
      }
      return resolved;
    }
    return value;
  }

  private Object resolveConstant(RawAnnotation.EnumRef constant) {
    ClassNode type = universe.type(constant.type());
    if (!type.exists()) {
      return universe.isRuntime() ? new Broken(Broken.Cause.NO_CLASS, type.name()) : constant;
    }
    if (!type.is(Flags.ENUM)) {
      return wrongType(constant);
    }
    for (MemberNode field : type.members()) {
      if (field.is(Flags.ENUM) && field.name().equals(constant.name())) {
        return constant;
      }
    }
    return new Broken(Broken.Cause.NO_CONSTANT, type.name() + "." + constant.name());
  }

  /** The type of a member that could hold this value. */
  private static String typeOf(Object value) {
    if (value instanceof RawAnnotation nested) {
      return nested.type();
    }
    if (value instanceof AnnotationNode nested) {
      return nested.type().name();
    }
    if (value instanceof RawAnnotation.EnumRef constant) {
      return constant.type();
    }
    if (value instanceof String || value instanceof RawAnnotation.ClassRef) {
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
