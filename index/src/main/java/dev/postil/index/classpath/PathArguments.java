package dev.postil.index.classpath;

import dev.postil.index.Problem;
import dev.postil.index.archive.ArchiveEntry;
import dev.postil.index.error.BadInputException;
import dev.postil.index.error.InputLimits;
import dev.postil.index.error.Problems;
import dev.postil.index.textfile.ArgumentFile;
import dev.postil.index.textfile.LauncherOptions;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Expands paths as people type them: class path strings, wildcards, modules and argument files. */
public final class PathArguments {
  private static final String JRT = "jrt:";

  private final List<InputPath> inputs = new ArrayList<>();
  private final List<Problem> problems;
  private final Deque<Path> argumentFiles = new ArrayDeque<>();
  private final Set<Path> filesRead = new HashSet<>();

  private PathArguments(List<Problem> problems) {
    this.problems = problems;
  }

  public static List<InputPath> expand(String argument, List<Problem> problems) {
    PathArguments arguments = new PathArguments(problems);
    arguments.add(argument, false);
    return arguments.inputs;
  }

  /** A class path string may name what does not exist: build tools write them so. */
  private void add(String argument, boolean optional) {
    try {
      List<String> parts = split(argument);
      if (exists(argument)) {
        inputs.add(
            InputPath.of(
                resolve(argument), optional ? InputPath.Origin.LISTED : InputPath.Origin.NAMED));
      } else if (argument.startsWith("@")) {
        addArgumentFile(resolve(argument.substring(1)));
      } else if (argument.startsWith("file:/")
          || (!argument.startsWith(JRT) && argument.matches("[a-z]{2,}://.*"))) {
        addUrl(argument);
      } else if (!parts.equals(List.of(argument)) && !parts.isEmpty()) {
        for (String part : parts) {
          add(part, true);
        }
      } else if (argument.startsWith(JRT)) {
        addModules(argument);
      } else if (isWildcard(argument)) {
        addJarsIn(resolve(folderOf(argument)));
      } else {
        // Resolving refuses a name that this system cannot spell, which may well exist.
        throw new NoSuchFileException(resolve(argument).toString());
      }
    } catch (IOException | BadInputException | InvalidPathException e) {
      problems.add(
          optional && e instanceof NoSuchFileException
              ? Problems.skipped(argument, "", "is on the class path but does not exist")
              : Problems.of(e, argument, ""));
    }
  }

  private void addUrl(String url) throws IOException {
    String path = FileUrls.pathOf(url);
    if (path == null) {
      throw new FileSystemException(url, null, "is not a local file, and Postil fetches nothing");
    }
    inputs.add(InputPath.of(Path.of(path)));
  }

  /** The JVM's own form, and the shell's where no shell has expanded it. */
  private static boolean isWildcard(String text) {
    if (!text.endsWith("*") && !text.endsWith("*.jar")) {
      return false;
    }
    String folder = folderOf(text);
    return folder.isEmpty() || folder.endsWith("/") || folder.endsWith(File.separator);
  }

  private static String folderOf(String wildcard) {
    return wildcard.substring(0, wildcard.lastIndexOf('*'));
  }

  private static List<String> split(String classPath) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= classPath.length(); i++) {
      char c = i < classPath.length() ? classPath.charAt(i) : ';';
      boolean inScheme = i - start == JRT.length() - 1 && classPath.startsWith(JRT, start);
      if (c == ';' || (c == File.pathSeparatorChar && !inScheme)) {
        if (i > start) {
          parts.add(classPath.substring(start, i));
        }
        start = i + 1;
      }
    }
    return parts;
  }

  private boolean exists(String text) {
    try {
      return !text.isEmpty() && Files.exists(resolve(text), LinkOption.NOFOLLOW_LINKS);
    } catch (InvalidPathException notAPath) {
      return false;
    }
  }

  /** As for javac, a path starts at the working folder; failing that, beside its argument file. */
  private Path resolve(String text) {
    Path path = Path.of(text);
    Path file = argumentFiles.peek();
    return file == null || Files.exists(path) || !Files.exists(file.resolveSibling(path))
        ? path
        : file.resolveSibling(path);
  }

  private void addArgumentFile(Path file) throws IOException {
    for (Path open : argumentFiles) {
      if (Files.isSameFile(open, file)) {
        return;
      }
    }
    if (!filesRead.add(file)) {
      return;
    }
    if (argumentFiles.size() == InputLimits.ARCHIVE_DEPTH) {
      throw BadInputException.overLimit(
          "nests argument files more than " + InputLimits.ARCHIVE_DEPTH + " deep");
    }
    byte[] saved;
    try (InputStream in = Files.newInputStream(file)) {
      saved = in.readNBytes(InputLimits.ARGUMENT_FILE_BYTES + 1);
    }
    if (saved.length > InputLimits.ARGUMENT_FILE_BYTES) {
      throw BadInputException.overLimit(
          "is over the limit of " + (InputLimits.ARGUMENT_FILE_BYTES >> 20) + " MiB");
    }
    argumentFiles.push(file);
    try {
      List<String> arguments = new ArgumentFile(PathArguments::split, this::isThere).parse(saved);
      LauncherOptions options = LauncherOptions.of(arguments, this::exists);
      List<String> paths = options.paths();
      if (!options.ignored().isEmpty()) {
        problems.add(
            Problems.skipped(
                "@" + file,
                "",
                "only its paths are read, not "
                    + String.join(", ", new LinkedHashSet<>(options.ignored()))));
      }
      if (paths.isEmpty()) {
        problems.add(Problems.skipped("@" + file, "", "names no path"));
      }
      for (String path : paths) {
        add(path, false);
      }
    } finally {
      argumentFiles.pop();
    }
  }

  private boolean isThere(String path) {
    return exists(isWildcard(path) ? folderOf(path) : path)
        || (path.startsWith("@") && exists(path.substring(1)));
  }

  private void addModules(String argument) throws IOException {
    Path modules = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules");
    String name = argument.substring(JRT.length()).replaceAll("^/+|/+$", "");
    if (name.isEmpty()) {
      for (Path module : sorted(modules)) {
        inputs.add(InputPath.of(module, JRT + "/" + module.getFileName(), InputPath.Origin.NAMED));
      }
    } else if (Files.exists(modules.resolve(name))) {
      inputs.add(InputPath.of(modules.resolve(name), JRT + "/" + name, InputPath.Origin.NAMED));
    } else {
      throw new NoSuchFileException(argument, null, "the running JDK has no such module");
    }
  }

  private void addJarsIn(Path folder) throws IOException {
    int before = inputs.size();
    for (Path file : sorted(folder)) {
      String name = String.valueOf(file.getFileName());
      if (name.toLowerCase(Locale.ROOT).endsWith(".jar") && !ArchiveEntry.isJunk(name)) {
        inputs.add(InputPath.of(file));
      }
    }
    if (inputs.size() == before) {
      problems.add(
          Problems.skipped(InputPath.of(folder).name(), "", "has no jar for the wildcard"));
    }
  }

  private static List<Path> sorted(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
