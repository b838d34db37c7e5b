package dev.postil.index.classpath;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A pattern for the names of resources. Only {@code *} and {@code **} are special. */
public final class Glob {
  private final String text;
  private final Pattern pattern;

  private Glob(String text) {
    this.text = text;
    StringBuilder regex = new StringBuilder();
    for (int at = 0; at < text.length(); ) {
      if (text.startsWith("**/", at) && (at == 0 || text.charAt(at - 1) == '/')) {
        regex.append("(?:.*/)?");
        at += 3;
      } else if (text.startsWith("**", at)) {
        regex.append(".*");
        at += 2;
      } else if (text.charAt(at) == '*') {
        regex.append("[^/]*");
        at++;
      } else {
        int end = text.indexOf('*', at) < 0 ? text.length() : text.indexOf('*', at);
        regex.append(Pattern.quote(text.substring(at, end)));
        at = end;
      }
    }
    this.pattern = Pattern.compile(regex.toString(), Pattern.DOTALL);
  }

  /**
   * Reads a pattern. A leading slash, as {@link Class#getResource} takes, is dropped.
   *
   * @throws IllegalArgumentException if it can match no file
   */
  public static Glob parse(String text) {
    if (text.isEmpty()
        || text.endsWith("/")
        || text.startsWith("classpath:")
        || text.startsWith("classpath*:")) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is not a pattern for files. Write one such as db/migration/*.sql or db/**, with no prefix");
    }
    return new Glob(text.startsWith("/") ? text.substring(1) : text);
  }

  boolean matches(String name) {
    return pattern.matcher(name).matches();
  }

  /** The only name that matches; null if there is a wildcard. */
  @Nullable String onlyName() {
    return text.contains("*") ? null : text;
  }

  /** A folder that holds all matches, spelt as a package. So it ends before any name with a dot. */
  String enclosingPackage() {
    int end = 0;
    while (end < text.length() && text.charAt(end) != '*' && text.charAt(end) != '.') {
      end++;
    }
    return text.substring(0, Math.max(0, text.lastIndexOf('/', end))).replace('/', '.');
  }
}
