package dev.postil.check.path;

import dev.postil.index.IndexedElement;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.AccessFlags;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

/** Which fields, getters and setters of a class make one property. */
public final class Accessors {
  private Accessors() {}

  /** Whether a member is a field of each instance. */
  public static boolean isField(MemberNode member) {
    return member.kind() == IndexedElement.Kind.FIELD
        && !member.is(Modifier.STATIC | AccessFlags.SYNTHETIC);
  }

  /** Whether a method is {@code getX()}, or {@code isX()} with a primitive result. */
  public static boolean isGetter(MemberNode member) {
    return isAccessor(member, "get", 0)
        ? !member.typeName().equals("void")
        : isAccessor(member, "is", 0) && member.typeName().equals("boolean");
  }

  public static boolean isSetter(MemberNode member) {
    return isAccessor(member, "set", 1);
  }

  /** Whether an instance method has so many parameters, and a name that goes on after a prefix. */
  public static boolean isAccessor(MemberNode member, String prefix, int parameters) {
    return member.kind() == IndexedElement.Kind.METHOD
        && !member.is(Modifier.STATIC | AccessFlags.SYNTHETIC)
        && member.name().startsWith(prefix)
        && member.name().length() > prefix.length()
        && member.parameterCount() == parameters;
  }

  /** A field's name, or an accessor's without its prefix, as JavaBeans has it. */
  public static String property(MemberNode member) {
    String rest = member.isExecutable() ? withoutPrefix(member.name()) : member.name();
    return !member.isExecutable() || (rest.length() > 1 && Character.isUpperCase(rest.charAt(1)))
        ? rest
        : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
  }

  /** An accessor's name without {@code get}, {@code set}, {@code has} or {@code is}. */
  public static String withoutPrefix(String method) {
    return Stream.of("get", "set", "has", "is")
        .filter(prefix -> method.startsWith(prefix) && method.length() > prefix.length())
        .findFirst()
        .map(prefix -> method.substring(prefix.length()))
        .orElse(method);
  }

  /** Whether a person would take a member for part of a property, as {@code isOn()} of isOn. */
  public static boolean belongs(MemberNode member, String property) {
    String name = property(member);
    return member.name().equals(property)
        || name.equalsIgnoreCase(property)
        || property.equalsIgnoreCase("is" + name)
        || name.equalsIgnoreCase("is" + property);
  }

  /** The members of a class and of its supertypes outside the JDK, nearest first. */
  public static Stream<MemberNode> members(ClassNode type) {
    return type.selfAndSupertypes().stream()
        .filter(each -> each.tableId() >= 0)
        .flatMap(each -> each.members().stream());
  }

  /** The fields and getters of a property, inherited and overridden ones too. */
  public static List<MemberNode> of(ClassNode type, String property) {
    return members(type)
        .filter(each -> (isField(each) || isGetter(each)) && belongs(each, property))
        .toList();
  }
}
