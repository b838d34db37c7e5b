package dev.postil.report.html;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Short names for the jars and folders that hold the application. */
final class Modules {
  private static final Pattern IN_ARCHIVE = Pattern.compile("!?/(BOOT|WEB)-INF/classes$");

  /**
   * The output folders of Maven and Gradle. The group {@code set} or {@code tests} tells main from
   * test classes.
   */
  private static final Pattern OUTPUT =
      Pattern.compile("(^|/)(target/(?<tests>test-)?classes|build/classes/\\w+/(?<set>[^/]+))$");

  private final Set<String> sources;
  private final Map<String, String> names = new HashMap<>();

  Modules(Stream<String> ownSources) {
    sources = ownSources.collect(Collectors.toCollection(LinkedHashSet::new));
  }

  String nameOf(String source) {
    return names.computeIfAbsent(source, Modules::shorten);
  }

  List<String> names() {
    return sources.stream().map(this::nameOf).distinct().toList();
  }

  /** As {@link #names}, where an archive stands for the modules in it. */
  List<String> applications() {
    return sources.stream()
        .map(source -> nameOf(source.split("!/", 2)[0]).replaceFirst(" \\(\\w+\\)$", ""))
        .distinct()
        .toList();
  }

  private static String shorten(String source) {
    String path =
        IN_ARCHIVE.matcher(source.replace('\\', '/').replaceFirst("/+$", "")).replaceFirst("");
    Matcher output = OUTPUT.matcher(path);
    if (!output.find()) {
      return lastName(path);
    }
    String set =
        output.group("tests") != null
            ? "test"
            : Objects.requireNonNullElse(output.group("set"), "main");
    return lastName(path.substring(0, output.start()))
        + (set.equals("main") ? "" : " (" + set + ")");
  }

  /** A path with no name of its own is the working folder. */
  private static String lastName(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return name.isEmpty() || name.equals(".")
        ? String.valueOf(Path.of("").toAbsolutePath().getFileName())
        : name;
  }
}
