package dev.postil.cli.command;

import static java.util.stream.Collectors.joining;

import dev.postil.cli.terminal.OutputShortener;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import dev.postil.index.PackageInfo;
import dev.postil.report.ShortNames;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.List;

/** Prints classes and packages much as source declares them, with erased types. */
final class OutlinePrinter {
  private static final int SYNTHETIC = 0x1000;
  private static final int ANNOTATION = 0x2000;
  private static final int ENUM = 0x4000;

  private final Terminal terminal;

  OutlinePrinter(Terminal terminal) {
    this.terminal = terminal;
  }

  void printModule(IndexedElement module) throws IOException {
    printSource(module.source());
    printAnnotations(module, "");
    terminal.print("module ").print(Terminal.Style.BOLD, module.id()).endLine();
  }

  void printPackage(PackageInfo<IndexedAnnotation> info, List<IndexedElement> classes)
      throws IOException {
    printSource(info.source());
    for (IndexedAnnotation annotation : info.annotations()) {
      printAnnotation("", annotation).endLine();
    }
    terminal.print(Terminal.Style.BOLD, info.toString()).endLine();
    for (IndexedElement type : classes) {
      printAnnotations(type, "  ");
      terminal
          .print("  " + keywords(type) + " ")
          .print(Terminal.Style.BOLD, ShortNames.simpleName(type.id()))
          .endLine();
    }
  }

  void printClass(IndexedElement type) throws IOException {
    printSource(type.source());
    printAnnotations(type, "");
    terminal.print(keywords(type) + " ").print(Terminal.Style.BOLD, type.id());
    terminal.print(
        type.superclass()
            .filter(name -> !name.equals("java.lang.Object"))
            .map(name -> " extends " + ShortNames.simpleName(name))
            .orElse(""));
    if (!type.interfaces().isEmpty() && (type.modifiers() & ANNOTATION) == 0) {
      String keyword = Modifier.isInterface(type.modifiers()) ? " extends " : " implements ";
      terminal.print(
          type.interfaces().stream()
              .map(ShortNames::simpleName)
              .collect(joining(", ", keyword, "")));
    }
    terminal.endLine();
    printTypeUses(type, "", "    ");
    for (IndexedElement member : type.members()) {
      if ((member.modifiers() & SYNTHETIC) == 0 || !member.annotations().isEmpty()) {
        printMember(type, member);
      }
    }
  }

  private void printMember(IndexedElement type, IndexedElement member) throws IOException {
    printAnnotations(member, "  ");
    boolean constructor = member.kind() == IndexedElement.Kind.CONSTRUCTOR;
    terminal.print(
        "  "
            + modifiers(member)
            + member.typeName().map(name -> ShortNames.simpleName(name) + " ").orElse(""));
    terminal.print(
        Terminal.Style.BOLD, constructor ? ShortNames.simpleName(type.id()) : member.name());
    if (constructor || member.kind() == IndexedElement.Kind.METHOD) {
      printParameters(member);
    }
    if (member.kind() == IndexedElement.Kind.RECORD_COMPONENT) {
      terminal.print(Terminal.Style.FAINT, "  // record component");
    } else if ((member.modifiers() & SYNTHETIC) != 0) {
      terminal.print(Terminal.Style.FAINT, "  // synthetic");
    }
    String place = terminal.isInteractive() ? OutputShortener.fileAndLine(member) : "";
    terminal.print(Terminal.Style.FAINT, place.isEmpty() ? "" : "  // " + place).endLine();
    printTypeUses(member, "", "      ");
    for (IndexedElement parameter : member.parameters()) {
      printTypeUses(parameter, " " + parameter.name(), "      ");
    }
  }

  private void printParameters(IndexedElement method) throws IOException {
    String separator = "";
    terminal.print("(");
    for (IndexedElement parameter : method.parameters()) {
      terminal.print(separator);
      for (IndexedAnnotation annotation : parameter.writtenAnnotations()) {
        printAnnotation("", annotation).print(" ");
      }
      terminal.print(ShortNames.simpleName(parameter.typeName().orElseThrow()));
      separator = ", ";
    }
    terminal.print(")");
  }

  private void printTypeUses(IndexedElement declaration, String number, String indent)
      throws IOException {
    for (IndexedElement use : declaration.typeUses()) {
      terminal.print(
          Terminal.Style.FAINT,
          indent + "at " + use.name().replaceFirst("^parameter", "parameter" + number) + ":");
      for (IndexedAnnotation annotation : use.writtenAnnotations()) {
        printAnnotation(" ", annotation);
      }
      terminal.endLine();
    }
  }

  private void printAnnotations(IndexedElement element, String indent) throws IOException {
    List<IndexedAnnotation> declared = element.declaredAnnotations();
    for (IndexedAnnotation annotation : element.annotations()) {
      if (!declared.contains(annotation)) {
        printAnnotation(indent, annotation).print(Terminal.Style.FAINT, "  // inherited").endLine();
      }
    }
    for (IndexedAnnotation annotation : element.writtenAnnotations()) {
      printAnnotation(indent, annotation).endLine();
    }
  }

  private Terminal printAnnotation(String before, IndexedAnnotation annotation) throws IOException {
    return terminal
        .print(before)
        .print(Terminal.Style.ANNOTATION, OutputShortener.ofAnnotation(annotation));
  }

  private void printSource(String source) throws IOException {
    terminal.print(Terminal.Style.FAINT, "// " + source).endLine();
  }

  private static String keywords(IndexedElement type) {
    int flags = type.modifiers();
    if (Modifier.isInterface(flags)) {
      return modifiers(type) + ((flags & ANNOTATION) != 0 ? "@interface" : "interface");
    }
    return modifiers(type)
        + ((flags & ENUM) != 0
            ? "enum"
            : type.superclass().orElse("").equals("java.lang.Record") ? "record" : "class");
  }

  private static String modifiers(IndexedElement element) {
    // Every interface is abstract.
    boolean isInterface =
        element.kind() == IndexedElement.Kind.CLASS && Modifier.isInterface(element.modifiers());
    return element.modifierNames().stream()
        .filter(name -> !(isInterface && name.equals("abstract")))
        .map(name -> name + " ")
        .collect(joining());
  }
}
