package dev.postil.index.model;

import static java.util.Objects.requireNonNull;

import dev.postil.index.store.StoredClass;

/**
 * Works out the name that a class has in source. An index stores the binary name and the class
 * around it, from which each compiler's scheme (JLS 13.1 for Java) leads back to that name.
 */
public final class SimpleNames {
  private SimpleNames() {}

  /** The simple name; empty for an anonymous class. */
  public static String of(ClassNode type) {
    StoredClass stored = requireNonNull(type.record());
    String name = withoutPackage(type.name());
    String around = stored.classAround();
    if (around == null) {
      return name;
    }
    // The class of a Scala object ends in a dollar sign already.
    String prefix = withoutPackage(around.endsWith("$") ? around : around + "$");
    String rest =
        name.substring(name.startsWith(prefix) ? prefix.length() : name.lastIndexOf('$') + 1);
    return stored.declaringClass() != null ? rest : ofLocal(rest, type);
  }

  /** {@code rest} is what follows the name of the class around a local or anonymous class. */
  private static String ofLocal(String rest, ClassNode type) {
    String last = rest.substring(rest.lastIndexOf('$') + 1);
    if (type.isKotlin()) {
      return withoutNumber(last); // method$Local, method$1
    }
    if (!rest.isEmpty() && Character.isDigit(rest.charAt(0))) {
      return withoutNumber(rest); // Java: 1Local, 1
    }
    if (rest.contains("$anon$") || rest.contains("$anonfun$")) {
      return ""; // Scala: $anon$1
    }
    // Scala: Local$1
    boolean endsInNumber = rest.contains("$") && !last.isEmpty() && withoutNumber(last).isEmpty();
    return endsInNumber ? rest.substring(0, rest.lastIndexOf('$')) : rest;
  }

  private static String withoutPackage(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static String withoutNumber(String name) {
    int start = 0;
    while (start < name.length() && Character.isDigit(name.charAt(start))) {
      start++;
    }
    return name.substring(start);
  }
}
