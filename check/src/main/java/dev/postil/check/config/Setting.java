package dev.postil.check.config;

import java.util.Optional;

/**
 * The value that a key has under a profile. It may be a secret, so never print or save it.
 *
 * @param key as its file spells it
 * @param value with the items of a list joined by commas. Placeholders that no file resolves stay.
 * @param profile a profile or an expression of profiles; empty if it applies under all
 * @param file a file's place, or the name of the class whose code sets it
 * @param line 0 if it is not known
 */
public record Setting(String key, String value, String profile, String file, int line) {
  /** False if the value depends on the environment, even where that has a default. */
  public boolean isLiteral() {
    return !Placeholders.areIn(value);
  }

  /** The value where the environment sets nothing; empty if a placeholder has no default. */
  public Optional<String> defaultValue() {
    return Placeholders.withDefaults(value);
  }

  /** The file and line, for messages. */
  public String place() {
    return line > 0 ? file + ":" + line : file;
  }

  Setting withValue(String other) {
    return new Setting(key, other, profile, file, line);
  }

  Setting withProfile(String other) {
    return new Setting(key, value, other, file, line);
  }

  /** The same key, where it cannot be told whether or to what it is set. */
  Setting uncertain() {
    return withValue("${" + key + "}");
  }

  @Override
  public String toString() {
    return key + " in " + place() + (profile.isEmpty() ? "" : " under the profile " + profile);
  }
}
