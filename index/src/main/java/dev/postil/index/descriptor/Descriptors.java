package dev.postil.index.descriptor;

import dev.postil.generics.Primitives;
import java.util.ArrayList;
import java.util.List;

/**
 * Converts descriptors (JVMS 4.3) to the names that {@link Class#getTypeName} gives. A malformed
 * descriptor gives an odd name, not an exception.
 */
public final class Descriptors {
  private Descriptors() {}

  public static String typeName(String descriptor) {
    return typeName(descriptor, 0, descriptor.length());
  }

  public static List<String> parameters(String method) {
    List<String> names = new ArrayList<>();
    for (int at = 1; at < method.length() && method.charAt(at) != ')'; ) {
      int end = endOfType(method, at);
      names.add(typeName(method, at, end));
      at = end;
    }
    return List.copyOf(names);
  }

  public static String result(String method) {
    int at = 1;
    while (at < method.length() && method.charAt(at) != ')') {
      at = endOfType(method, at);
    }
    return typeName(method, Math.min(at + 1, method.length()), method.length());
  }

  /** A type name without its brackets. */
  public static String elementType(String typeName) {
    int bracket = typeName.indexOf('[');
    return bracket < 0 ? typeName : typeName.substring(0, bracket);
  }

  public static String packageOf(String binaryName) {
    return binaryName.substring(0, Math.max(0, binaryName.lastIndexOf('.')));
  }

  private static int endOfType(String text, int start) {
    int at = start;
    while (at < text.length() - 1 && text.charAt(at) == '[') {
      at++;
    }
    int last = text.charAt(at) == 'L' ? text.indexOf(';', at) : at;
    return last < 0 ? text.length() : last + 1;
  }

  private static String typeName(String text, int start, int end) {
    int at = start;
    while (at < end && text.charAt(at) == '[') {
      at++;
    }
    String name = at == end - 1 ? Primitives.keywordOf(text.charAt(at)) : null;
    if (name == null) {
      boolean wrapped = end - at > 1 && text.charAt(at) == 'L' && text.charAt(end - 1) == ';';
      name =
          (wrapped ? text.substring(at + 1, end - 1) : text.substring(at, end)).replace('/', '.');
    }
    return at == start ? name : name + "[]".repeat(at - start);
  }
}
