package dev.postil.instance;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes annotations from maps of values, and reads them back into maps. */
public final class AnnotationInstances {
  private AnnotationInstances() {}

  /**
   * Makes an annotation from values by member name, with defaults for the rest.
   *
   * @throws IllegalArgumentException if the values do not fit the type
   */
  public static <A extends Annotation> A of(Class<A> type, Map<String, ?> given) {
    InstanceFactory factory = InstanceFactory.of(type);
    AnnotationMember[] members = factory.members();
    Object[] values = new Object[members.length];
    int unused = given.size();
    for (int i = 0; i < members.length; i++) {
      AnnotationMember member = members[i];
      Object value = unused == 0 ? null : given.get(member.name());
      if (value != null) {
        values[i] = member.convertAndCheck(value);
        unused--;
      } else {
        value = member.defaultValue();
        if (value == null || value instanceof BrokenMember) {
          return entryByEntry(type, given);
        }
        values[i] = value;
      }
    }
    return unused == 0 ? type.cast(factory.instantiate(values)) : entryByEntry(type, given);
  }

  /** The slower way, which finds what is wrong with the map. */
  private static <A extends Annotation> A entryByEntry(Class<A> type, Map<String, ?> given) {
    MemberValueCollector<A> memberValues = new MemberValueCollector<>(type);
    given.forEach(memberValues::set);
    return memberValues.build();
  }

  /**
   * Makes an annotation from values that may have been written for another version of its type, as
   * the JDK does from a class file. No value makes this fail.
   *
   * <p>Unknown names are dropped. Reading a member throws if its value is a {@link BrokenMember},
   * does not convert ({@code AnnotationTypeMismatchException}), or is absent with no default
   * ({@code IncompleteAnnotationException}). The bounds of class values are not checked. An
   * instance with such a member equals only itself.
   */
  public static <A extends Annotation> A lenient(Class<A> type, Map<String, ?> given) {
    InstanceFactory factory = InstanceFactory.of(type);
    Object[] values = factory.convertLeniently(given);
    return type.cast(factory.instantiateLeniently(values));
  }

  /** Returns all values in order of member name, and throws what reading a member throws. */
  public static Map<String, Object> values(Annotation annotation) {
    Map<String, Object> values = lenientValues(annotation);
    for (Object value : values.values()) {
      if (value instanceof BrokenMember broken) {
        throw broken.exception();
      }
    }
    return values;
  }

  /** Returns all values in order of member name, with a {@link BrokenMember} where one throws. */
  public static Map<String, Object> lenientValues(Annotation annotation) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (AnnotationMember member : InstanceFactory.of(annotation.annotationType()).members()) {
      values.put(member.name(), ValueConversions.copyIfArray(member.read(annotation)));
    }
    return Collections.unmodifiableMap(values);
  }

  /**
   * Returns a member's default, a {@link BrokenMember} if reading it throws, or null if it has
   * none.
   */
  @SuppressWarnings("exports") // The index has JSpecify too.
  public static @Nullable Object lenientDefault(Method member) {
    InstanceFactory factory = InstanceFactory.of(member.getDeclaringClass());
    Object value = factory.members()[factory.indexOf(member.getName())].defaultValue();
    return value == null ? null : ValueConversions.copyIfArray(value);
  }

  /** Tells whether a member is broken only because an enum is still being initialized. */
  public static boolean awaitsInitialization(Annotation annotation) {
    for (BrokenMember broken : ProxyHandler.brokenMembers(annotation)) {
      if (broken.isTemporary()) {
        return true;
      }
    }
    return false;
  }
}
