package dev.postil.index.classpath;

import dev.postil.index.archive.Entry;
import dev.postil.index.fault.BadInput;
import dev.postil.index.fault.Fault;
import dev.postil.index.fault.Limits;
import dev.postil.index.text.ArgumentFile;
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
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Expands paths as people type them: class path strings, wildcards, modules and argument files. */
public final class PathArguments {
  private static final String JRT = "jrt:";

  private final List<Input> inputs = new ArrayList<>();
  private final List<Fault> faults;
  private final Deque<Path> argumentFiles = new ArrayDeque<>();
  private final Set<Path> filesRead = new HashSet<>();

  private PathArguments(List<Fault> faults) {
    this.faults = faults;
  }

  public static List<Input> expand(String argument, List<Fault> faults) {
    PathArguments arguments = new PathArguments(faults);
    arguments.add(argument, false);
    return arguments.inputs;
  }

  /** A class path string may name what does not exist: build tools write them so. */
  private void add(String argument, boolean optional) {
    try {
      List<String> parts = split(argument);
      if (exists(argument)) {
        inputs.add(
            Input.of(resolve(argument), optional ? Input.Origin.LISTED : Input.Origin.NAMED));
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
    } catch (IOException | BadInput | InvalidPathException e) {
      faults.add(
          optional && e instanceof NoSuchFileException
              ? Fault.skipped(argument, "", "is on the class path but does not exist")
              : Fault.of(e, argument, ""));
    }
  }

  private void addUrl(String url) throws IOException {
    String path = LocalUrls.pathOf(url);
    if (path == null) {
      throw new FileSystemException(url, null, "is not a local file, and Postil fetches nothing");
    }
    inputs.add(Input.of(Path.of(path)));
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
    if (argumentFiles.size() == Limits.ARCHIVE_DEPTH) {
      throw BadInput.overLimit("nests argument files more than " + Limits.ARCHIVE_DEPTH + " deep");
    }
    byte[] saved;
    try (InputStream in = Files.newInputStream(file)) {
      saved = in.readNBytes(Limits.ARGUMENT_FILE_BYTES + 1);
    }
    if (saved.length > Limits.ARGUMENT_FILE_BYTES) {
      throw BadInput.overLimit(
          "is over the limit of " + (Limits.ARGUMENT_FILE_BYTES >> 20) + " MiB");
    }
    argumentFiles.push(file);
    try {
      List<String> paths = ArgumentFile.parse(saved, this::isReadableWhole);
      if (paths.isEmpty()) {
        faults.add(Fault.skipped("@" + file, "", "names no path"));
      }
      for (String path : paths) {
        add(path, false);
      }
    } finally {
      argumentFiles.pop();
    }
  }

  private boolean isReadableWhole(String line) {
    if (exists(line) || (line.startsWith("@") && exists(line.substring(1)))) {
      return true;
    }
    // Parts of a class path may be missing; only those with a space are in doubt.
    List<String> parts = split(line);
    return !parts.isEmpty()
        && line.indexOf('"') < 0
        && !line.contains(" #")
        && (parts.size() > 1
            ? parts.stream().filter(part -> part.contains(" ")).allMatch(this::isThere)
            : isThere(parts.get(0)));
  }

  private boolean isThere(String part) {
    return exists(isWildcard(part) ? folderOf(part) : part);
  }

  private void addModules(String argument) throws IOException {
    Path modules = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules");
    String name = argument.substring(JRT.length()).replaceAll("^/+|/+$", "");
    if (name.isEmpty()) {
      for (Path module : sorted(modules)) {
        inputs.add(new Input(module, JRT + "/" + module.getFileName(), Input.Origin.NAMED));
      }
    } else if (Files.exists(modules.resolve(name))) {
      inputs.add(new Input(modules.resolve(name), JRT + "/" + name, Input.Origin.NAMED));
    } else {
      throw new NoSuchFileException(argument, null, "the running JDK has no such module");
    }
  }

  private void addJarsIn(Path folder) throws IOException {
    int before = inputs.size();
    for (Path file : sorted(folder)) {
      String name = String.valueOf(file.getFileName());
      if (name.toLowerCase(Locale.ROOT).endsWith(".jar") && !Entry.isLitter(name)) {
        inputs.add(Input.of(file));
      }
    }
    if (inputs.size() == before) {
      faults.add(Fault.skipped(Input.of(folder).name(), "", "has no jar for the wildcard"));
    }
  }

  private static List<Path> sorted(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
