package dev.postil.check.model;

import dev.postil.check.path.ClassPath;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import dev.postil.index.store.ClassPathEntry;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A framework or library, known by its classes, since a merged jar has no name of its own.
 *
 * @param markers classes of which each version has at least one
 */
public record Library(String name, List<String> markers) {
  private static final Pattern VERSION = Pattern.compile("(?:^|-)(\\d+\\.\\d+)(?=[.-]|$)");

  public Library(String name, String... markers) {
    this(name, List.of(markers));
  }

  public boolean isOn(ClassPath path) {
    return marker(path).isPresent();
  }

  /** Yes if it is on the path. In a war, the server may have it. */
  public Answer presentFor(ClassNode user, ClassPath path) {
    if (isOn(path)) {
      return Answer.YES;
    }
    return path.isInWar(user)
        ? Answer.unknown(name + " is not in the war, and the server is not known")
        : Answer.no(name + " is not on the path");
  }

  /** Its name with its major and minor version, where its jar tells that. */
  public String describe(ClassPath path) {
    return marker(path).flatMap(type -> version(type, path)).map(v -> name + " " + v).orElse(name);
  }

  private Optional<ClassNode> marker(ClassPath path) {
    return markers.stream().map(path::type).filter(ClassNode::exists).findFirst();
  }

  private static Optional<String> version(ClassNode marker, ClassPath path) {
    if (marker.tableId() < 0) {
      return Optional.empty();
    }
    ClassPathEntry entry = path.queries().resolver().table().pathEntry(marker.tableId());
    Map<String, String> manifest = entry.manifest().main();
    // A jar with another's main class may be a merged one, whose version is the application's.
    String main = manifest.get("main-class");
    if (main != null && !Descriptors.packageOf(main).equals(Descriptors.packageOf(marker.name()))) {
      return Optional.empty();
    }
    return Stream.of(
            manifest.get("implementation-version"),
            manifest.get("bundle-version"),
            entry.source().replaceAll("^.*[/\\\\]", ""))
        .filter(Objects::nonNull)
        .map(VERSION::matcher)
        .filter(Matcher::find)
        .map(found -> found.group(1))
        .findFirst();
  }
}
