package dev.postil.check.config;

import dev.postil.check.path.Resource;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;

/** Finds the lines and documents of a properties file. {@link Properties} reads each entry. */
final class PropertiesParser {
  private static final Pattern SEPARATOR = Pattern.compile("[#!]---[ \\t\\f]*");

  private PropertiesParser() {}

  /**
   * Parses a file.
   *
   * @param asBoot whether {@code #---} starts a document and {@code key[]} is a list, as they are
   *     for Spring Boot but not for {@code @PropertySource}
   */
  static List<Document> parse(Resource file, Charset charset, boolean asBoot)
      throws UnreadableFileException {
    List<String> lines =
        new String(UnreadableFileException.bytesOf(file), charset).lines().toList();
    List<List<Setting>> documents = new ArrayList<>(List.of(new ArrayList<>()));
    char commentBefore = 0;
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      char first = line.isBlank() ? 0 : line.stripLeading().charAt(0);
      List<Setting> current = documents.get(documents.size() - 1);
      if (first != '#' && first != '!') {
        commentBefore = 0;
        int start = at;
        while (continues(lines.get(at)) && at + 1 < lines.size()) {
          at++;
        }
        read(String.join("\n", lines.subList(start, at + 1)), file, start + 1, asBoot, current);
      } else if (asBoot && first != commentBefore && SEPARATOR.matcher(line).matches()) {
        if (!current.isEmpty()) {
          documents.add(new ArrayList<>());
        }
      } else {
        commentBefore = first;
        // For Boot, a comment between a separator and the next key makes the separator a comment.
        if (current.isEmpty() && documents.size() > 1) {
          documents.remove(documents.size() - 1);
        }
      }
    }
    return documents.stream().map(Document::new).toList();
  }

  private static boolean continues(String line) {
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) == '\\') {
      end--;
    }
    return (line.length() - end) % 2 == 1;
  }

  private static void read(String entry, Resource file, int line, boolean asBoot, List<Setting> to)
      throws UnreadableFileException {
    if (entry.isBlank()) {
      return;
    }
    Properties read = new Properties();
    try {
      read.load(new StringReader(entry));
    } catch (IOException | IllegalArgumentException e) {
      throw new UnreadableFileException(file, line, "has a malformed \\u escape");
    }
    for (String key : read.stringPropertyNames()) {
      String name = asBoot && key.endsWith("[]") ? key.substring(0, key.length() - 2) : key;
      to.add(new Setting(name, read.getProperty(key), "", file.location(), line));
    }
  }
}
