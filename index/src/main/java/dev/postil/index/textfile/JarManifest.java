package dev.postil.index.textfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a manifest that Postil uses. Keys are in lower case.
 *
 * <p>The JVM loads no class from a jar whose manifest it refuses. {@link java.util.jar.Manifest}
 * then gives nothing, so this reads the format itself: it names the line, and keeps what can be
 * understood.
 *
 * @param packages the sections that name a package, by that package's name
 */
public record JarManifest(Map<String, String> main, Map<String, Map<String, String>> packages) {
  public static final String ENTRY = "META-INF/MANIFEST.MF";
  public static final JarManifest NONE = new JarManifest(Map.of(), Map.of());

  private static final String CLASS_PATH = "class-path";

  /** By the low bits of a byte, which ignore case: how far it is from the end of that name. */
  private static final byte[] SHIFTS = new byte[32];

  static {
    Arrays.fill(SHIFTS, (byte) CLASS_PATH.length());
    for (int i = 0; i < CLASS_PATH.length() - 1; i++) {
      SHIFTS[CLASS_PATH.charAt(i) & 0x1F] = (byte) (CLASS_PATH.length() - 1 - i);
    }
  }

  private static final String NO_HEADER = "is not of the form \"Name: value\"";
  private static final int LONGEST_LINE = 511;
  private static final int LONGEST_KEY = 70;
  private static final Set<String> PACKAGE_KEYS =
      Set.of(
          "specification-title",
          "specification-version",
          "specification-vendor",
          "implementation-title",
          "implementation-version",
          "implementation-vendor",
          "sealed",
          "main-class",
          "start-class");

  /** Reads a manifest, and adds a message to {@code complaints} for its first bad line. */
  public static JarManifest parse(byte[] saved, List<String> errors) {
    return parse(saved, errors, new ArrayList<>());
  }

  /** Also adds to {@code notes} for the first line that is legal but fails to do what it says. */
  public static JarManifest parse(byte[] saved, List<String> errors, List<String> notes) {
    // As Latin-1 each byte is one character, so a letter that folding cut in two joins up again.
    byte[] utf8 = TextEncoding.toUtf8(saved);
    if (utf8.length != saved.length) {
      refuse(
          1, "starts with a byte-order mark or is in UTF-16; save the file as plain UTF-8", errors);
    }
    String text = new String(utf8, ISO_8859_1);
    Map<String, String> main = new HashMap<>();
    Map<String, Map<String, String>> packages = new HashMap<>();
    Map<String, String> section = main;
    boolean afterBlankLine = false;
    int position = 0;
    for (int number = 1; position < text.length(); number++) {
      int firstLine = number;
      int end = lineEnd(text, position);
      int unfolded = end - position;
      int longest = unfolded;
      StringBuilder line = new StringBuilder().append(text, position, end);
      position = nextLine(text, end);
      while (!line.isEmpty() && text.startsWith(" ", position)) {
        end = lineEnd(text, position);
        longest = Math.max(longest, end - position);
        line.append(text, position + 1, end);
        position = nextLine(text, end);
        number++;
      }
      if (longest > LONGEST_LINE) {
        refuse(firstLine, "is longer than " + LONGEST_LINE + " bytes; fold it", errors);
      }
      int colon = line.indexOf(":");
      if (end == text.length()) {
        if (colon > 0) {
          notes.add(
              "line " + firstLine + " has no effect, here or in the JVM: end it with a line break");
        }
      } else if (colon > 0) {
        checkSyntax(line.substring(0, unfolded), firstLine, errors);
        String key = line.substring(0, colon).strip().toLowerCase(Locale.ROOT);
        int start = colon + (line.indexOf(" ", colon) == colon + 1 ? 2 : 1);
        String value = TextEncoding.decode(line.substring(start).getBytes(ISO_8859_1));
        if (notes.isEmpty() && isUndoneBySpace(key, value)) {
          notes.add(
              "line "
                  + firstLine
                  + " has no effect, here or in the JVM: remove the white space around \""
                  + value.strip()
                  + "\"");
        }
        if (afterBlankLine && key.equals("name")) {
          section = sectionNamed(value, packages);
        } else if (!afterBlankLine || (main.isEmpty() && packages.isEmpty())) {
          section.put(key, value);
        } else {
          section = new HashMap<>();
        }
        if (afterBlankLine && !key.equals("name")) {
          refuse(firstLine, "follows a blank line, so it must start with \"Name:\"", errors);
        }
        afterBlankLine = false;
      } else if (line.isEmpty()) {
        afterBlankLine = true;
      } else {
        refuse(firstLine, NO_HEADER, errors);
      }
    }
    return new JarManifest(main, packages);
  }

  /**
   * A header is a name of letters, digits, hyphens and underscores, a colon and a space (JAR
   * specification).
   */
  private static void checkSyntax(String line, int number, List<String> errors) {
    int colon = line.indexOf(':');
    for (int i = 0; i < colon; i++) {
      char c = line.charAt(i);
      if (c > 'z' || i == LONGEST_KEY || !(Character.isLetterOrDigit(c) || c == '-' || c == '_')) {
        refuse(
            number,
            "has a name that is not up to " + LONGEST_KEY + " letters, digits, - and _",
            errors);
      }
    }
    if (colon < 0) {
      refuse(number, NO_HEADER, errors);
    } else if (!line.startsWith(": ", colon)) {
      refuse(number, "needs a space after its colon", errors);
    }
  }

  private static void refuse(int line, String why, List<String> errors) {
    if (errors.isEmpty()) {
      errors.add("line " + line + " " + why);
    }
  }

  /** The JVM trims no value, and takes a line of spaces for a part of the line before it. */
  private static boolean isUndoneBySpace(String key, String value) {
    String meant = value.strip();
    return meant.length() != value.length()
        && (key.equals("name")
            ? meant.endsWith("/")
            : (key.equals("sealed") || key.equals("multi-release")) && Boolean.parseBoolean(meant));
  }

  /** The section of anything but a package is kept by nobody. */
  private static Map<String, String> sectionNamed(
      String name, Map<String, Map<String, String>> packages) {
    Map<String, String> fresh = new HashMap<>();
    if (!name.endsWith("/") || name.contains(".")) {
      return fresh;
    }
    String packageName = name.substring(0, name.length() - 1).replace('/', '.');
    return requireNonNullElse(packages.putIfAbsent(packageName, fresh), fresh);
  }

  private static int lineEnd(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private static int nextLine(String text, int lineEnd) {
    return lineEnd + (text.startsWith("\r\n", lineEnd) ? 2 : 1);
  }

  public boolean isMultiRelease() {
    return Boolean.parseBoolean(main.get("multi-release"));
  }

  public String mainClass() {
    return main.getOrDefault("main-class", "");
  }

  /** A quick test that spares most manifests their parsing. */
  public static boolean mayHaveClassPath(byte[] saved) {
    byte[] text = TextEncoding.toUtf8(saved);
    // Horspool's search, which looks at about one byte in eight.
    for (int last = CLASS_PATH.length() - 1;
        last < text.length;
        last += SHIFTS[text[last] & 0x1F]) {
      if ((text[last] | 0x20) == 'h'
          && text[last - 4] == '-'
          && new String(text, last - 9, 10, ISO_8859_1).equalsIgnoreCase(CLASS_PATH)) {
        return true;
      }
    }
    return false;
  }

  public String classPath() {
    return main.getOrDefault(CLASS_PATH, "");
  }

  /** An attribute of a package: its own section's, or else the main section's. */
  public @Nullable String attribute(String packageName, String key) {
    return packages.getOrDefault(packageName, main).getOrDefault(key, main.get(key));
  }

  public boolean seals(String packageName) {
    return Boolean.parseBoolean(attribute(packageName, "sealed"));
  }

  /**
   * A copy with only what describes packages or starts an application, which is all that an index
   * keeps.
   */
  public JarManifest packageFacts() {
    if (main.isEmpty() && packages.isEmpty()) {
      return NONE;
    }
    Map<String, Map<String, String>> sections = new HashMap<>();
    for (Map.Entry<String, Map<String, String>> section : packages.entrySet()) {
      Map<String, String> facts = packageFacts(section.getValue());
      if (!facts.isEmpty()) {
        sections.put(section.getKey(), facts);
      }
    }
    return new JarManifest(packageFacts(main), sections);
  }

  private static Map<String, String> packageFacts(Map<String, String> section) {
    Map<String, String> facts = new HashMap<>(section);
    facts.keySet().retainAll(PACKAGE_KEYS);
    return facts;
  }
}
