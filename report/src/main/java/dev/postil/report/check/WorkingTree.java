package dev.postil.report.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparingInt;

import dev.postil.check.Issue;
import java.io.File;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The working tree that holds what is checked. It names files from its root, so that a report reads
 * the same on every machine.
 *
 * @param sourceRoots the folders that hold packages of source files
 * @param buildFile where to put a finding that has no source file here
 * @param files those whose names are to be shortened
 */
public record WorkingTree(
    Path root, List<Path> sourceRoots, @Nullable Path buildFile, List<Path> files) {

  /** A relative URI, and a line that is 1 if it is unknown. */
  record Location(String uri, int line) {}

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

  /** Gives each of the files in a text its {@linkplain #nameOf short name}. */
  public String shortenPaths(String text) {
    String shortened = text;
    for (Path entry : files) {
      if (shortened.contains(entry.toString()) && !nameOf(entry).isEmpty()) {
        shortened = shortened.replace(entry.toString(), nameOf(entry));
      }
    }
    return shortened;
  }

  Location locate(Issue finding) {
    int line = Math.max(1, finding.line().orElse(1));
    Optional<Path> source = sourceOf(finding);
    if (source.isPresent()) {
      return new Location(uri(nameOf(source.get())), line);
    }
    if (buildFile != null) {
      return new Location(uri(nameOf(buildFile)), 1);
    }
    if (finding.file().isPresent()) {
      return new Location(uri(finding.file().get()), line);
    }
    String archive = finding.source().split("!/", 2)[0].replace('\\', '/');
    String prefix = root.toString().replace('\\', '/') + "/";
    boolean outside = archive.matches("(?s)(/|\\.\\./|\\w+:).*");
    return new Location(
        uri(
            archive.startsWith(prefix)
                ? archive.substring(prefix.length())
                : archive.substring(outside ? archive.lastIndexOf('/') + 1 : 0)),
        1);
  }

  /** Kotlin's convention leaves the folders of the common root package out. */
  private Optional<Path> sourceOf(Issue finding) {
    // Several modules may have a file of that name. The right one is nearest to the classes.
    char[] classes = new File(finding.source()).getAbsolutePath().toCharArray();
    List<Path> nearestFirst =
        sourceRoots.stream()
            .sorted(comparingInt(each -> -Arrays.mismatch(classes, each.toString().toCharArray())))
            .toList();
    String file = finding.file().orElse("");
    while (!file.isEmpty()) {
      for (Path folder : nearestFirst) {
        File candidate = new File(folder.toFile(), file);
        if (candidate.isFile() && candidate.toPath().normalize().startsWith(root)) {
          return Optional.of(candidate.toPath());
        }
      }
      boolean shorter = file.contains("/") && !CheckResult.isInLibrary(finding);
      file = shorter ? file.substring(file.indexOf('/') + 1) : "";
    }
    return Optional.empty();
  }

  private static String uri(String path) {
    String encoded = URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    String relative = encoded.replaceFirst("^/+", "");
    return relative.isEmpty() ? "." : relative;
  }
}
