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
   * stands for all packages. The name of a class passes too, and {@link #covers} that class.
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

  /**
   * Whether a class is in the package that a prefix names or below it; or is the class that the
   * prefix names, or nested in that.
   *
   * @param prefix a name with a final separator, which is a dot or a slash as in {@code className};
   *     empty for all
   */
  public static boolean covers(String prefix, String className) {
    int last = prefix.length() - 1;
    if (className.length() < last) {
      return false;
    }
    // Names start alike, so the comparison runs backwards.
    for (int at = Math.min(last, className.length() - 1); at >= 0; at--) {
      char wanted = prefix.charAt(at);
      char found = className.charAt(at);
      if (found != wanted && !(found == '$' && wanted == prefix.charAt(last))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The class files that a prefix with dots may name, since any dot may stand for a dollar sign.
   */
  public static List<String> classFilesOf(String prefix) {
    List<String> files = new ArrayList<>();
    StringBuilder name =
        new StringBuilder(prefix.substring(0, prefix.length() - 1).replace('.', '/'));
    files.add(name + ".class");
    for (int slash = name.lastIndexOf("/"); slash >= 0; slash = name.lastIndexOf("/")) {
      name.setCharAt(slash, '$');
      files.add(name + ".class");
    }
    return files;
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
