package dev.postil.instance;

import static java.util.stream.Collectors.joining;

import dev.postil.access.AddOpensHint;
import java.lang.annotation.Annotation;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every message about an annotation that cannot be made or read. */
final class ErrorMessages {
  /** The index of a value that is not an element of an array or collection. */
  static final int NO_INDEX = -1;

  private ErrorMessages() {}

  static IllegalArgumentException notAnAnnotation(Class<?> type) {
    boolean implementation = !type.isInterface() && Annotation.class.isAssignableFrom(type);
    return new IllegalArgumentException(
        type.getTypeName()
            + " is not an annotation interface"
            + (implementation ? "; use annotationType() instead of getClass()" : ""));
  }

  static IllegalArgumentException unknownMember(
      InstanceFactory factory, String name, @Nullable Object given) {
    List<AnnotationMember> members = Arrays.asList(factory.members());
    return error(
        factory.type(),
        "there is no member '%s' to take %s; %s"
            .formatted(
                name,
                describe(given),
                members.isEmpty() ? "it has no members" : "its members are " + list(members)));
  }

  static IllegalArgumentException missingMembers(Class<?> type, List<AnnotationMember> missing) {
    return error(type, "no value was given, and there is no default, for " + list(missing));
  }

  static IllegalArgumentException brokenMember(AnnotationMember member, BrokenMember broken) {
    RuntimeException cause = broken.exception();
    IllegalArgumentException error =
        error(
            member.owner(),
            "member '%s' must be set to %s, because reading its present value throws %s"
                .formatted(member.name(), expectation(member, NO_INDEX), cause));
    error.initCause(cause);
    return error;
  }

  static IllegalArgumentException wrongValue(
      AnnotationMember member, @Nullable Object given, int index) {
    Class<?> found = given == null ? void.class : classOf(given);
    Class<?> expected = member.elementType();
    boolean sameName = found != expected && found.getName().equals(expected.getName());
    return error(
        member.owner(),
        "member '%s' was given %s%s%s, but needs %s"
            .formatted(
                member.name(),
                describe(given),
                sameName ? " from another class loader" : "",
                index == NO_INDEX ? "" : " at index " + index,
                expectation(member, index)));
  }

  static IllegalArgumentException notAMemberReference(Class<?> type, List<String> called) {
    return error(
        type,
        "the function must only read one member, as a method reference does, but it called "
            + (called.isEmpty() ? "none" : String.join("(), ", called) + "()")
            + (called.size() == 1 ? " and did not return a member's value" : "")
            + "; use such a reference, or name the member by a string");
  }

  static InaccessibleObjectException closed(Class<?> type, Object instance) {
    return new InaccessibleObjectException(
        "@%s: the members of a %s cannot be read, because the interface is closed to Postil; use %s"
            .formatted(
                InstanceFormatter.nameOf(type),
                instance.getClass().getName(),
                AddOpensHint.optionFor(type)));
  }

  private static IllegalArgumentException error(Class<?> type, String problem) {
    return new IllegalArgumentException("@" + InstanceFormatter.nameOf(type) + ": " + problem);
  }

  private static String list(List<AnnotationMember> members) {
    return members.stream()
        .map(member -> "'" + member.name() + "' (" + InstanceFormatter.nameOf(member.type()) + ")")
        .collect(joining(", "));
  }

  private static String describe(@Nullable Object given) {
    if (given == null) {
      return "null";
    }
    if (given instanceof Collection) {
      return "a collection";
    }
    String type = InstanceFormatter.nameOf(classOf(given));
    return InstanceFormatter.isScalar(given)
        ? InstanceFormatter.of(given) + " (" + type + ")"
        : "an instance of " + type;
  }

  private static Class<?> classOf(Object given) {
    if (given instanceof Annotation annotation) {
      return annotation.annotationType();
    }
    return given instanceof Enum<?> constant ? constant.getDeclaringClass() : given.getClass();
  }

  private static String expectation(AnnotationMember member, int index) {
    String one = expectedElement(member);
    return member.type().isArray() && index == NO_INDEX
        ? one + ", or an array or collection of such values"
        : one;
  }

  private static String expectedElement(AnnotationMember member) {
    Class<?> type = member.elementType();
    if (type == Class.class) {
      return "a " + member.bounds().describe();
    }
    if (type.isEnum()) {
      return "a constant of " + InstanceFormatter.nameOf(type);
    }
    if (type.isAnnotation()) {
      return "an instance of @" + InstanceFormatter.nameOf(type);
    }
    return switch (type.getName()) {
      case "byte" -> "a byte or an int from -128 to 127";
      case "short" -> "a short or an int from -32768 to 32767";
      case "char" -> "a char or an int from 0 to 65535";
      case "int" -> "an int";
      default -> "a " + type.getSimpleName();
    };
  }
}
