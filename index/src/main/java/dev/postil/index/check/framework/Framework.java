package dev.postil.index.check.framework;

import dev.postil.index.model.ClassNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A framework, known by its classes, since a merged jar has no name or manifest of its own.
 *
 * @param packages what the names of its classes start with
 */
public record Framework(String name, List<String> packages) {
  public Framework(String name, String... packages) {
    this(name, List.of(packages));
  }

  public boolean has(ClassNode type) {
    return packages.stream().anyMatch(type.name()::startsWith);
  }

  /** Its name and version with the jar of one of its classes, as evidence in a message. */
  public String describe(ClassNode type) {
    Map<String, String> manifest =
        type.resolver().table().pathEntry(type.tableId()).manifest().main();
    String title = manifest.getOrDefault("implementation-title", "").toLowerCase(Locale.ROOT);
    String version = manifest.get("implementation-version");
    String firstWord = name.split(" ", 2)[0].toLowerCase(Locale.ROOT);
    boolean isItsOwnJar =
        version != null && title.startsWith(firstWord) && !manifest.containsKey("main-class");
    String file = type.source().replaceAll("^.*[/\\\\](?=.)", "");
    return name + (isItsOwnJar ? " " + version : "") + " (" + file + ")";
  }
}
