package dev.postil.index.classpath;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** Reads Spring Boot's {@code classpath.idx} and {@code layers.idx}. */
final class SpringBootIndexFiles {
  private SpringBootIndexFiles() {}

  static List<String> linesOf(byte[] index) {
    List<String> lines = new ArrayList<>();
    String text = new String(index, UTF_8);
    for (StringTokenizer each = new StringTokenizer(text, "\r\n"); each.hasMoreTokens(); ) {
      lines.add(each.nextToken().strip());
    }
    return lines;
  }

  /** The paths in lines such as {@code - "BOOT-INF/lib/a.jar"}. */
  static List<String> itemsOf(List<String> lines) {
    List<String> items = new ArrayList<>();
    for (String line : lines) {
      if (line.startsWith("- \"") && line.endsWith("\"") && line.length() > 3) {
        items.add(line.substring(3, line.length() - 1));
      }
    }
    return items;
  }
}
