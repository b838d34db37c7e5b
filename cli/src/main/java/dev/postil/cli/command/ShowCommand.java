package dev.postil.cli.command;

import dev.postil.check.names.NameMatcher;
import dev.postil.check.names.Suggestions;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import dev.postil.index.PackageInfo;
import dev.postil.report.ReportException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** {@code postil show}. */
final class ShowCommand implements Command {
  @Override
  public void declare(CommandSpecBuilder spec) {
    spec.summary("Print one class or package as an annotated outline.")
        .operand(
            "NAME",
            "A class, package or module. The simple name is enough where it is unambiguous.")
        .examples(
            "postil show java.lang.Thread jrt:/java.base", "postil show com.acme.shop app.jar");
  }

  @Override
  public ExitStatus run(CommandContext context) throws IOException {
    IndexBuilder builder = AnnotationIndex.builder();
    AnnotationIndex index =
        context.scan(context.showsSourceLines() ? builder : builder.withoutDebugInfo());
    String typed = context.operand().replaceFirst("\\.class$", "").replace('/', '.');
    Optional<IndexedElement> exact = index.element(IndexedElement.Kind.CLASS, typed);
    if (exact.isPresent()) {
      return show(exact.get(), context);
    }
    Terminal terminal = context.terminal();
    List<IndexedElement> classes = index.classes();
    List<PackageInfo<IndexedAnnotation>> packages = index.packages();
    List<IndexedElement> shown = new ArrayList<>();
    index.element(IndexedElement.Kind.MODULE, typed).ifPresent(shown::add);
    Set<String> names = new TreeSet<>();
    classes.forEach(each -> names.add(each.id()));
    packages.forEach(each -> names.add(each.name()));
    shown.forEach(module -> names.add(module.id()));
    List<String> matches = NameMatcher.matching(typed, names);
    if (matches.isEmpty()) {
      terminal.printMessage(
          "there is no class or package called " + typed + Suggestions.didYouMean(typed, names));
      return ExitStatus.NEGATIVE_RESULT;
    }
    if (matches.size() > 1) {
      throw new ReportException(typed + " is ambiguous; give one of these names", matches);
    }
    String name = matches.get(0);
    Optional<IndexedElement> type = index.element(IndexedElement.Kind.CLASS, name);
    if (type.isPresent()) {
      return show(type.get(), context);
    }
    List<IndexedElement> inPackage =
        classes.stream()
            .filter(
                each ->
                    each.id().startsWith(name + ".")
                        && each.id().indexOf('.', name.length() + 1) < 0)
            .toList();
    if (context.has("--json")) {
      index.element(IndexedElement.Kind.PACKAGE, name).ifPresent(shown::add);
      inPackage.stream().filter(each -> !each.annotations().isEmpty()).forEach(shown::add);
      DumpCommand.print(shown.iterator(), terminal);
      return ExitStatus.SUCCESS;
    }
    OutlinePrinter outline = new OutlinePrinter(terminal);
    for (IndexedElement module : shown) {
      outline.printModule(module);
    }
    for (PackageInfo<IndexedAnnotation> each : packages) {
      if (each.name().equals(name)) {
        outline.printPackage(
            each,
            inPackage.stream().filter(member -> member.source().equals(each.source())).toList());
      }
    }
    return ExitStatus.SUCCESS;
  }

  private static ExitStatus show(IndexedElement type, CommandContext context) throws IOException {
    if (context.has("--json")) {
      DumpCommand.print(
          ElementTraversal.selfAndParts(type).stream()
              .filter(part -> part.equals(type) || !part.annotations().isEmpty())
              .iterator(),
          context.terminal());
    } else {
      new OutlinePrinter(context.terminal()).printClass(type);
    }
    return ExitStatus.SUCCESS;
  }
}
