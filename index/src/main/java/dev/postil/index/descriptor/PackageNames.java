package dev.postil.index.descriptor;

import java.util.ArrayList;
import java.util.List;

/**
 * Reads the names of packages as people write them, so that no spelling silently matches nothing.
 */
public final class PackageNames {
  private PackageNames() {}

  /**
   * Returns the packages that some texts name. {@code com/acme}, {@code com.acme.*} and {@code
   * "com.acme, org.acme"} are understood. An empty text and {@code *} give the empty name, which
   * stands for all packages.
   *
   * @throws IllegalArgumentException if a text cannot be the name of a package
   */
  public static List<String> parse(String... texts) {
    List<String> names = new ArrayList<>();
    for (String text : texts) {
      for (String part : text.split(",", -1)) {
        names.add(text.isEmpty() ? text : parseOne(part.strip(), text));
      }
    }
    return names;
  }

  private static String parseOne(String part, String text) {
    String dotted = part.replace('/', '.').replace('\\', '.');
    int end = dotted.length();
    while (end > 0 && (dotted.charAt(end - 1) == '.' || dotted.charAt(end - 1) == '*')) {
      end--;
    }
    String name = dotted.substring(end > 0 && part.startsWith("/") ? 1 : 0, end);
    if (part.isEmpty() || name.startsWith(".") || name.contains("..") || name.endsWith(".class")) {
      throw notAPackage(text, "");
    }
    for (int at = 0; at < name.length(); at += Character.charCount(name.codePointAt(at))) {
      int c = name.codePointAt(at);
      if (c == '*') {
        throw notAPackage(text, "a wildcard may stand only at the end. ");
      }
      boolean legal = Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
      if (!legal && c != '.' && c != '-') {
        throw notAPackage(text, "it has the character " + Character.getName(c) + ". ");
      }
    }
    return name;
  }

  private static IllegalArgumentException notAPackage(String text, String reason) {
    return new IllegalArgumentException(
        "'"
            + text
            + "' is not the name of a package"
            + (reason.isEmpty() ? ". " : ": " + reason)
            + "Write one such as com.acme; the packages below it are included");
  }
}
