package dev.postil.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.postil.cli.terminal.Terminal;
import dev.postil.index.IndexBuilder;
import dev.postil.report.ReportException;
import java.io.BufferedReader;
import java.io.File;
import java.io.FileReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The arguments that say what to scan, which all commands take. */
final class InputOptions {
  private InputOptions() {}

  static void declare(CommandSpecBuilder spec) {
    spec.paths(
            "A jar, war, jmod, class file, folder, saved index, jrt:/MODULE, class path string or @argfile. The first to hold a class wins.")
        .repeatableOption("--in", "PACKAGE", "Only this package and those below it.")
        .flag(
            "--own",
            "Only the application's own classes, without the libraries of a Boot jar, war or Quarkus application.")
        .repeatablePathOption("--classpath", "More paths, for looking types up only.")
        .option(
            "--release", "N", "Read multi-release jars as Java N does. Default: the running JDK.")
        .flag(
            "--runtime",
            "Report exactly what reflection would. Default: all that the class files hold.");
  }

  static void apply(CommandContext context, IndexBuilder builder) {
    applyAllButOwn(context, builder);
    if (context.has("--own")) {
      builder.ownClassesOnly();
    }
  }

  static void applyAllButOwn(CommandContext context, IndexBuilder builder) {
    for (String path : context.paths()) {
      builder.add(path);
    }
    for (String path : context.values("--classpath")) {
      builder.addForLookUp(path);
    }
    for (String names : context.values("--in")) {
      try {
        builder.inPackages(names);
      } catch (IllegalArgumentException e) {
        throw new ReportException("--in: " + e.getMessage());
      }
    }
    if (context.has("--release")) {
      builder.release(release(context.value("--release", "")));
    }
  }

  /** The files and folders that the arguments name, with argument files and their lines. */
  static List<Path> namedFiles(CommandContext context) {
    Set<Path> found = new LinkedHashSet<>();
    Stream.concat(context.paths().stream(), context.values("--classpath").stream())
        .forEach(argument -> addNamed(argument, found));
    return List.copyOf(found);
  }

  private static void addNamed(String argument, Set<Path> found) {
    for (String path :
        Stream.concat(Stream.of(argument), Stream.of(argument.split(File.pathSeparator, -1)))
            .toList()) {
      boolean isList = path.startsWith("@") && !new File(path).exists();
      File file = new File(isList ? path.substring(1) : path);
      // A pipe can be read only once, which is left to the scan.
      if (!path.isEmpty() && file.exists() && found.add(file.toPath()) && isList && file.isFile()) {
        try (BufferedReader lines = new BufferedReader(new FileReader(file, UTF_8))) {
          lines.lines().forEach(line -> addNamed(line.strip(), found));
        } catch (IOException | UncheckedIOException unreadable) {
          // The scan reports it.
        }
      }
    }
  }

  /** A shell turns {@code --classpath lib/*} into one value and many paths, which are reported. */
  static void noteExpandedWildcard(List<String> arguments, Terminal terminal) {
    for (int i = 0; i + 3 < arguments.size(); i++) {
      String value = arguments.get(i + 1);
      if (arguments.get(i).equals("--classpath")
          && areJarsOfOneFolder(value, arguments.get(i + 2))
          && areJarsOfOneFolder(value, arguments.get(i + 3))) {
        terminal.printMessage(
            "note: --classpath takes only "
                + value
                + ", and the jars after it are reported on. If they are dependencies too, quote the wildcard: '"
                + new File(new File(value).getParent(), "*")
                + "'");
      }
    }
  }

  private static boolean areJarsOfOneFolder(String one, String other) {
    return one.endsWith(".jar")
        && other.endsWith(".jar")
        && Objects.equals(new File(one).getParent(), new File(other).getParent());
  }

  private static int release(String text) {
    if (!text.matches("[1-9][0-9]{0,8}")) {
      throw new ReportException("--release takes a release of Java such as 21, not '" + text + "'");
    }
    return Integer.parseInt(text);
  }
}
