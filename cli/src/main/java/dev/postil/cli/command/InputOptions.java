package dev.postil.cli.command;

import dev.postil.index.IndexBuilder;
import dev.postil.report.ReportException;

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
    if (context.has("--own")) {
      builder.ownClassesOnly();
    }
    if (context.has("--release")) {
      builder.release(release(context.value("--release", "")));
    }
  }

  private static int release(String text) {
    if (!text.matches("[1-9][0-9]{0,8}")) {
      throw new ReportException("--release takes a release of Java such as 21, not '" + text + "'");
    }
    return Integer.parseInt(text);
  }
}
