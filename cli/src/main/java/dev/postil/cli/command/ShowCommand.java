package dev.postil.cli.command;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexBuilder;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import dev.postil.index.PackageInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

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
    List<IndexedElement> shown =
        new ArrayList<>(index.element(IndexedElement.Kind.CLASS, typed).stream().toList());
    OutlinePrinter outline = new OutlinePrinter(context.terminal());
    boolean json = context.has("--json");
    if (!shown.isEmpty()) {
      return show(shown.get(0), json, outline, context);
    }
    List<IndexedElement> classes = index.classes();
    List<PackageInfo<IndexedAnnotation>> packages = index.packages();
    index.element(IndexedElement.Kind.MODULE, typed).ifPresent(shown::add);
    Set<String> names =
        new TreeSet<>(
            Stream.of(
                    classes.stream().map(IndexedElement::id),
                    packages.stream().map(PackageInfo::name),
                    shown.stream().map(IndexedElement::id))
                .flatMap(each -> each)
                .toList());
    List<String> matches = NameMatcher.matching(typed, names);
    if (matches.isEmpty()) {
      context
          .terminal()
          .printMessage(
              "there is no class or package called "
                  + typed
                  + Suggestions.didYouMean(typed, names));
      return ExitStatus.NEGATIVE_RESULT;
    }
    if (matches.size() > 1) {
      throw new CommandException(typed + " is ambiguous; give one of these names", matches);
    }
    String name = matches.get(0);
    Optional<IndexedElement> type = index.element(IndexedElement.Kind.CLASS, name);
    if (type.isPresent()) {
      return show(type.get(), json, outline, context);
    }
    List<IndexedElement> inPackage =
        classes.stream()
            .filter(
                each ->
                    each.id().startsWith(name + ".")
                        && each.id().indexOf('.', name.length() + 1) < 0)
            .toList();
    if (json) {
      index.element(IndexedElement.Kind.PACKAGE, name).ifPresent(shown::add);
      inPackage.stream().filter(each -> !each.annotations().isEmpty()).forEach(shown::add);
      DumpCommand.print(shown.iterator(), context.terminal());
      return ExitStatus.SUCCESS;
    }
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

  private static ExitStatus show(
      IndexedElement type, boolean json, OutlinePrinter outline, CommandContext context)
      throws IOException {
    if (json) {
      DumpCommand.print(
          ElementTraversal.selfAndParts(type)
              .filter(part -> part.equals(type) || !part.annotations().isEmpty())
              .iterator(),
          context.terminal());
    } else {
      outline.printClass(type);
    }
    return ExitStatus.SUCCESS;
  }
}
