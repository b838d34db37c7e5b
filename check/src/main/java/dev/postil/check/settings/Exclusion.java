package dev.postil.check.settings;

import dev.postil.check.names.NameMatcher;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * An item of {@code exclude}: a package, a class or a pattern, with all that is below or in it.
 *
 * @param place the file and line that has it
 */
public record Exclusion(String place, String typed, Pattern pattern) {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}_$*-]+(\\.[^\\s.,;#]+)*");

  public static Exclusion of(YamlValue value) {
    String typed = value.text().replace('/', '.').replaceFirst("\\.$", "");
    if (!NAME.matcher(typed).matches()) {
      throw value.error(
          "exclude takes a list of packages, classes or patterns, not '" + value.text() + "'");
    }
    return new Exclusion(value.place(), typed, NameMatcher.wildcard(lowerCase(typed)));
  }

  /** Whether a class or a package is meant, or lies in one that is. */
  public boolean covers(String binaryName) {
    String name = lowerCase(binaryName).replace('$', '.');
    // A name without a dot is a simple name, and says nothing of the packages around a class.
    int shortest = typed.contains(".") ? 0 : binaryName.lastIndexOf('.') + 1;
    for (int end = name.length(); end > shortest; end = name.lastIndexOf('.', end - 1)) {
      if (pattern.matcher(name).region(0, end).matches()) {
        return true;
      }
    }
    return name.startsWith(lowerCase(typed) + ".");
  }

  private static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
