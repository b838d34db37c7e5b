package dev.postil.report.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Cuts the lines around a finding out of its source file. */
final class Excerpts {
  private static final int BEFORE = 1;
  private static final int AFTER = 2;
  private static final int WIDEST = 200;
  private static final int LARGEST = 8 << 20;

  private final Map<Path, List<String>> files = new HashMap<>();

  Location at(Path file, String name, int line) {
    List<String> lines = files.computeIfAbsent(file, Excerpts::read);
    if (line > lines.size()) {
      return new Location(name, line);
    }
    int first = Math.max(1, line - BEFORE);
    while (first < line && lines.get(first - 1).isBlank()) {
      first++;
    }
    String text =
        lines.subList(first - 1, Math.min(lines.size(), line + AFTER)).stream()
            .map(each -> each.length() > WIDEST ? each.substring(0, WIDEST) + "…" : each)
            .collect(Collectors.joining("\n"));
    return new Location(
        name, line, first, text.replace("\t", "    ").stripTrailing().stripIndent());
  }

  private static List<String> read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(LARGEST), UTF_8).lines().toList();
    } catch (IOException unreadable) {
      return List.of(); // The finding has its file and line all the same.
    }
  }
}
