package dev.postil.cli.command;

import static java.util.stream.Collectors.joining;

import dev.postil.cli.terminal.JsonLines;
import dev.postil.cli.terminal.OutputShortener;
import dev.postil.cli.terminal.Table;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.PackageInfo;
import dev.postil.report.Plurals;
import dev.postil.report.ReportException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** {@code postil packages}. */
final class PackagesCommand implements Command {
  @Override
  public void declare(CommandSpecBuilder spec) {
    spec.summary("Print each package's versions, sealing and annotations.")
        .option(
            "--compatible-with",
            "VERSION",
            "Only packages whose specification version is at least this.")
        .examples("postil packages lib/", "postil packages --compatible-with 2.1 app.jar");
  }

  @Override
  public ExitStatus run(CommandContext context) throws IOException {
    String version = context.value("--compatible-with", "0");
    if (!version.matches("[0-9]{1,9}(\\.[0-9]{1,9})*")) {
      throw new ReportException(
          "--compatible-with takes numbers and dots, such as 2.1, not '" + version + "'");
    }
    List<PackageInfo<IndexedAnnotation>> packages =
        context.scan(CommandContext.annotationsOnly()).packages();
    if (context.has("--compatible-with")) {
      packages = compatible(packages, version, context.terminal());
    }
    if (context.has("--json")) {
      printJson(packages, context.terminal());
    } else {
      printText(packages, context.terminal());
    }
    return ExitStatus.SUCCESS;
  }

  private static List<PackageInfo<IndexedAnnotation>> compatible(
      List<PackageInfo<IndexedAnnotation>> packages, String version, Terminal terminal) {
    List<PackageInfo<IndexedAnnotation>> compatible = new ArrayList<>();
    int unknown = 0;
    for (PackageInfo<IndexedAnnotation> each : packages) {
      try {
        if (each.isCompatibleWith(version)) {
          compatible.add(each);
        }
      } catch (NumberFormatException noVersion) {
        unknown++;
      }
    }
    if (unknown > 0) {
      terminal.printMessage(
          "note: left out "
              + Plurals.count(unknown, "package")
              + " whose specification version is unknown or not numbers and dots");
    }
    return compatible;
  }

  private static void printJson(List<PackageInfo<IndexedAnnotation>> packages, Terminal terminal)
      throws IOException {
    try (JsonLines json = terminal.json()) {
      for (PackageInfo<IndexedAnnotation> each : packages) {
        json.start()
            .put("package", each.name())
            .put("source", each.source())
            .put("specificationTitle", each.specificationTitle())
            .put("specificationVersion", each.specificationVersion())
            .put("specificationVendor", each.specificationVendor())
            .put("implementationTitle", each.implementationTitle())
            .put("implementationVersion", each.implementationVersion())
            .put("implementationVendor", each.implementationVendor())
            .put("sealed", each.isSealed())
            .put("annotations", each.annotations())
            .end();
      }
    }
  }

  private static void printText(List<PackageInfo<IndexedAnnotation>> packages, Terminal terminal)
      throws IOException {
    Table table =
        new Table(
            terminal,
            "",
            Terminal.Style.PLAIN,
            Terminal.Style.PLAIN,
            Terminal.Style.PLAIN,
            Terminal.Style.WARNING,
            Terminal.Style.ANNOTATION);
    for (PackageInfo<IndexedAnnotation> each :
        packages.stream().sorted(Comparator.comparing(PackageInfo::source)).toList()) {
      table.addUnder(
          each.source(),
          each.name().isEmpty() ? "(unnamed)" : each.name(),
          "spec " + each.specificationVersion().orElse("-"),
          "impl " + each.implementationVersion().orElse("-"),
          each.isSealed() ? "sealed" : "",
          each.annotations().stream().map(OutputShortener::ofAnnotation).collect(joining(" ")));
    }
    table.flush();
  }
}
