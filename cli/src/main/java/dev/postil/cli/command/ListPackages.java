package dev.postil.cli.command;

import static java.util.stream.Collectors.joining;

import dev.postil.cli.arguments.Syntax;
import dev.postil.cli.terminal.Brief;
import dev.postil.cli.terminal.JsonLines;
import dev.postil.cli.terminal.Table;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.PackageInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** {@code postil packages}. */
final class ListPackages implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .summary("Print each package's versions, sealing and annotations.")
        .value(
            "--compatible-with",
            "VERSION",
            "Only packages whose specification version is at least this.")
        .examples("postil packages lib/", "postil packages --compatible-with 2.1 app.jar");
  }

  @Override
  public int run(Invocation invocation) throws IOException {
    String version = invocation.value("--compatible-with", "0");
    if (!version.matches("[0-9]{1,9}(\\.[0-9]{1,9})*")) {
      throw new Refusal(
          "--compatible-with takes numbers and dots, such as 2.1, not '" + version + "'");
    }
    List<PackageInfo<IndexedAnnotation>> packages =
        invocation.scan(AnnotationIndex.builder().annotatedMembersOnly()).packages();
    if (invocation.has("--compatible-with")) {
      packages = compatible(packages, version, invocation.terminal());
    }
    if (invocation.has("--json")) {
      printJson(packages, invocation.terminal());
    } else {
      printText(packages, invocation.terminal());
    }
    return DONE;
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
      terminal.note(
          "note: left out "
              + Brief.count(unknown, "package")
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
          each.annotations().stream().map(Brief::annotation).collect(joining(" ")));
    }
    table.print(terminal);
  }
}
