package dev.postil.instance;

import static java.util.stream.Collectors.joining;

import dev.postil.access.AddOpens;
import java.lang.annotation.Annotation;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every message about an annotation that cannot be made or read. */
final class ErrorMessages {
  /** The index of a value that is not an element of an array or collection. */
  static final int WHOLE = -1;

  private ErrorMessages() {}

  static IllegalArgumentException notAnAnnotation(Class<?> type) {
    boolean implementation = !type.isInterface() && Annotation.class.isAssignableFrom(type);
    return new IllegalArgumentException(
        type.getTypeName()
            + " is not an annotation interface"
            + (implementation ? "; use annotationType() instead of getClass()" : ""));
  }

  static IllegalArgumentException unknownMember(
      AnnotationInterface model, String name, @Nullable Object given) {
    List<AnnotationMember> members = Arrays.asList(model.members());
    return about(
        model.type(),
        "there is no member '%s' to take %s; %s"
            .formatted(
                name,
                describe(given),
                members.isEmpty() ? "it has no members" : "its members are " + list(members)));
  }

  static IllegalArgumentException missingMembers(Class<?> type, List<AnnotationMember> missing) {
    return about(type, "no value was given, and there is no default, for " + list(missing));
  }

  static IllegalArgumentException brokenMember(AnnotationMember member, BrokenMember broken) {
    RuntimeException cause = broken.exception();
    IllegalArgumentException error =
        about(
            member.owner(),
            "member '%s' must be set to %s, because reading its present value throws %s"
                .formatted(member.name(), wanted(member, WHOLE), cause));
    error.initCause(cause);
    return error;
  }

  static IllegalArgumentException wrongValue(
      AnnotationMember member, @Nullable Object given, int index) {
    Class<?> found = given == null ? void.class : classOf(given);
    Class<?> expected = member.elementType();
    boolean namesake = found != expected && found.getName().equals(expected.getName());
    return about(
        member.owner(),
        "member '%s' was given %s%s%s, but needs %s"
            .formatted(
                member.name(),
                describe(given),
                namesake ? " from another class loader" : "",
                index == WHOLE ? "" : " at index " + index,
                wanted(member, index)));
  }

  static IllegalArgumentException notAMemberReference(Class<?> type, List<String> called) {
    return about(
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
                InstanceText.nameOf(type),
                instance.getClass().getName(),
                AddOpens.optionFor(type)));
  }

  private static IllegalArgumentException about(Class<?> type, String problem) {
    return new IllegalArgumentException("@" + InstanceText.nameOf(type) + ": " + problem);
  }

  private static String list(List<AnnotationMember> members) {
    return members.stream()
        .map(member -> "'" + member.name() + "' (" + InstanceText.nameOf(member.type()) + ")")
        .collect(joining(", "));
  }

  private static String describe(@Nullable Object given) {
    if (given == null) {
      return "null";
    }
    if (given instanceof Collection) {
      return "a collection";
    }
    String type = InstanceText.nameOf(classOf(given));
    return InstanceText.isScalar(given)
        ? InstanceText.of(given) + " (" + type + ")"
        : "an instance of " + type;
  }

  private static Class<?> classOf(Object given) {
    if (given instanceof Annotation annotation) {
      return annotation.annotationType();
    }
    return given instanceof Enum<?> constant ? constant.getDeclaringClass() : given.getClass();
  }

  private static String wanted(AnnotationMember member, int index) {
    String one = wantedElement(member);
    return member.type().isArray() && index == WHOLE
        ? one + ", or an array or collection of such values"
        : one;
  }

  private static String wantedElement(AnnotationMember member) {
    Class<?> type = member.elementType();
    if (type == Class.class) {
      return "a " + member.bounds().describe();
    }
    if (type.isEnum()) {
      return "a constant of " + InstanceText.nameOf(type);
    }
    if (type.isAnnotation()) {
      return "an instance of @" + InstanceText.nameOf(type);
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
