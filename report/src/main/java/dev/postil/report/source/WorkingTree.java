package dev.postil.report.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparingInt;

import dev.postil.check.Issue;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The working tree that holds what is checked. It finds source files and lines, and names files
 * from its root, so that a report reads the same on every machine.
 */
public final class WorkingTree {
  private static final long LARGEST_SOURCE = 8 << 20;

  private final Path root;
  private final Supplier<List<Path>> findSourceRoots;
  private final @Nullable Path buildFile;
  private final Map<List<String>, Optional<Path>> sources = new HashMap<>();
  private final Map<Path, Optional<SourceFile>> parsed = new HashMap<>();
  private final Excerpts excerpts = new Excerpts();
  private @Nullable List<Path> sourceRoots;

  /**
   * Makes one.
   *
   * @param sourceRoots the folders that hold packages of source files
   * @param buildFile where to put a finding that has no source file here
   */
  public WorkingTree(Path root, Supplier<List<Path>> sourceRoots, @Nullable Path buildFile) {
    this.root = root;
    this.findSourceRoots = sourceRoots;
    this.buildFile = buildFile;
  }

  /**
   * The tree of the working folder, or the project that an input outside that tree was built in.
   * Outside a repository, the folders below could be a whole disk, and are not searched.
   */
  public static WorkingTree around(Path folder, List<Path> inputs) {
    Path here = folder.toAbsolutePath();
    Path top = rootAbove(here).orElse(here);
    Path start =
        inputs.stream()
            .limit(1)
            .map(input -> input.toAbsolutePath().normalize())
            .filter(input -> !input.startsWith(top))
            .flatMap(input -> moduleAbove(input).stream())
            .findFirst()
            .orElse(here);
    Optional<Path> root = rootAbove(start);
    return new WorkingTree(
        root.orElse(start),
        () -> root.map(SourceRoots::ofTree).orElseGet(() -> SourceRoots.ofBuild(start)),
        null);
  }

  /** The module that has a file in its output folder. */
  private static Optional<Path> moduleAbove(Path output) {
    return Stream.iterate(output, Objects::nonNull, Path::getParent)
        .filter(each -> each.endsWith("target") || each.endsWith("build"))
        .map(each -> each.resolve("..").normalize())
        .filter(module -> !SourceRoots.ofModule(module).isEmpty())
        .findFirst();
  }

  /** The nearest folder, this one or above, that is the root of a Git working tree. */
  public static Optional<Path> rootAbove(Path folder) {
    for (Path each = folder.toAbsolutePath().normalize(); each != null; each = each.getParent()) {
      if (Files.exists(each.resolve(".git"))) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  /** The path from the root, with slashes, or the bare name of a file outside the repository. */
  public String nameOf(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return absolute.startsWith(root)
        ? root.relativize(absolute).toString().replace(File.separatorChar, '/')
        : String.valueOf(absolute.getFileName());
  }

  /** Gives each of some files in a text its {@linkplain #nameOf short name}. */
  public String shortenPaths(String text, List<Path> files) {
    String shortened = text;
    for (Path entry : files) {
      if (shortened.contains(entry.toString()) && !nameOf(entry).isEmpty()) {
        shortened = shortened.replace(entry.toString(), nameOf(entry));
      }
    }
    return shortened;
  }

  /** The place of what concerns the whole check. */
  public Location home() {
    return new Location(buildFile == null ? "" : nameOf(buildFile), 1);
  }

  /** The line of a finding's call or annotation, or else the best that the class file has. */
  public OptionalInt lineOf(Issue finding) {
    return finding.atCall() || !isWorthSeeking(finding)
        ? finding.line()
        : lineOf(
            finding.element(),
            finding.annotation(),
            finding.source(),
            finding.file(),
            finding.line());
  }

  /** The line of an annotation or declaration if its source is here, and otherwise {@code code}. */
  public OptionalInt lineOf(
      String element,
      Optional<String> annotation,
      String source,
      Optional<String> file,
      OptionalInt code) {
    return file.flatMap(name -> sourceFile(source, name))
        .flatMap(path -> parsed.computeIfAbsent(path, WorkingTree::parse))
        .map(text -> text.lineOf(element, annotation, code))
        .filter(OptionalInt::isPresent)
        .orElse(code);
  }

  private static Optional<SourceFile> parse(Path file) {
    boolean kotlin = file.toString().endsWith(".kt");
    try {
      return (kotlin || file.toString().endsWith(".java")) && Files.size(file) <= LARGEST_SOURCE
          ? Optional.of(new SourceFile(new String(Files.readAllBytes(file), UTF_8), kotlin))
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty(); // The class file's line will do.
    }
  }

  /** The file of a finding, with the line that it has. */
  public Location locate(Issue finding) {
    int line = Math.max(1, finding.line().orElse(1));
    Optional<Path> source =
        finding
            .file()
            .filter(file -> isWorthSeeking(finding))
            .flatMap(file -> sourceFile(finding.source(), file));
    if (source.isPresent()) {
      return finding.line().isEmpty()
          ? new Location(nameOf(source.get()), line)
          : excerpts.at(source.get(), nameOf(source.get()), line);
    }
    if (buildFile != null) {
      return home();
    }
    if (finding.file().isPresent()) {
      return new Location(finding.file().get(), line);
    }
    String archive = finding.source().split("!/", 2)[0].replace('\\', '/');
    String prefix = root.toString().replace('\\', '/') + "/";
    boolean outside = archive.matches("(?s)(/|\\.\\./|\\w+:).*");
    return new Location(
        archive.startsWith(prefix)
            ? archive.substring(prefix.length())
            : archive.substring(outside ? archive.lastIndexOf('/') + 1 : 0),
        1);
  }

  private static boolean isWorthSeeking(Issue finding) {
    return finding.own().orElse(true) || finding.severity() == Issue.Severity.ERROR;
  }

  /** Whether the source of a top-level class is here, in the file that bears its name. */
  public boolean hasSourceOf(String className) {
    String file = className.replace('.', '/');
    return Stream.of(file + ".java", file + ".kt", file.replaceFirst("Kt$", "") + ".kt")
        .anyMatch(name -> sourceFile("", name).isPresent());
  }

  /**
   * Finds a source file such as {@code com/acme/Shop.java}.
   *
   * @param classes the jar or folder that it was compiled into
   */
  public Optional<Path> sourceFile(String classes, String file) {
    return sources.computeIfAbsent(List.of(classes, file), absent -> seek(classes, file));
  }

  private Optional<Path> seek(String classes, String file) {
    File named = new File(classes).getAbsoluteFile();
    if (named.getName().equals(file) && named.isFile()) {
      return Optional.of(named.toPath()); // The settings file is its own source.
    }
    sourceRoots = sourceRoots != null ? sourceRoots : findSourceRoots.get();
    // Several modules may have a file of that name. The right one is nearest to the classes.
    char[] near = new File(classes).getAbsolutePath().toCharArray();
    List<Path> nearestFirst =
        sourceRoots.stream()
            .sorted(comparingInt(each -> -Arrays.mismatch(near, each.toString().toCharArray())))
            .toList();
    for (String name = file; !name.isEmpty(); name = shorter(name)) {
      for (Path folder : nearestFirst) {
        File candidate = new File(folder.toFile(), name);
        if (candidate.isFile() && candidate.toPath().normalize().startsWith(root)) {
          return Optional.of(candidate.toPath());
        }
      }
    }
    return Optional.empty();
  }

  /** Kotlin's convention leaves the folders of the common root package out. */
  private static String shorter(String file) {
    return file.contains("/") && !file.endsWith(".java")
        ? file.substring(file.indexOf('/') + 1)
        : "";
  }
}
