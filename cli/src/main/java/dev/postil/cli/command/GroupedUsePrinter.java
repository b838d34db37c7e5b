package dev.postil.cli.command;

import static java.util.stream.Collectors.joining;

import dev.postil.cli.terminal.OutputShortener;
import dev.postil.cli.terminal.Table;
import dev.postil.cli.terminal.Terminal;
import dev.postil.cli.terminal.Terminal.Style;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import dev.postil.report.ShortNames;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints uses for a person: under their jar, then under their class, each named once. */
final class GroupedUsePrinter {
  private final Terminal terminal;
  private final boolean showSources;
  private final boolean explain;
  private final Table classes;
  private final Table members;

  private String source = "";
  private @Nullable IndexedElement currentClass;
  private @Nullable IndexedElement currentElement;

  GroupedUsePrinter(Terminal terminal, boolean showSources, boolean explain) {
    this.terminal = terminal;
    this.showSources = showSources;
    this.explain = explain;
    String indent = showSources ? "  " : "";
    classes = new Table(terminal, indent, Style.BOLD, Style.FAINT, Style.ANNOTATION, Style.FAINT);
    members =
        new Table(terminal, indent + "  ", Style.PLAIN, Style.FAINT, Style.ANNOTATION, Style.FAINT);
  }

  void print(List<Use> uses) throws IOException {
    for (Use use : uses) {
      print(use);
    }
    flush();
  }

  private void print(Use use) throws IOException {
    IndexedElement element = use.element();
    IndexedElement type = ElementTraversal.classOf(element);
    if (showSources && !element.source().equals(source)) {
      flush();
      source = element.source();
      terminal.print(Style.FAINT, source).endLine();
    }
    boolean repeated = element.equals(currentElement);
    String annotation = OutputShortener.ofAnnotation(use.annotation());
    if (element.equals(type)) {
      members.flush();
      classes.add(
          repeated ? "" : className(type),
          repeated ? "" : unexpectedFile(type),
          annotation,
          origin(use));
    } else {
      if (!type.equals(currentClass)) {
        members.flush();
        classes.add(className(type), unexpectedFile(type));
      }
      classes.flush();
      // Below a row of the same member, a parameter or type use need not name it again.
      boolean sameMember =
          currentElement != null && memberOf(element).equals(memberOf(currentElement));
      String name = memberName(element);
      if (sameMember && !memberOf(element).equals(type)) {
        name = " " + name.substring(memberName(memberOf(element)).length());
      }
      members.add(
          repeated ? "" : name,
          sameMember ? "" : OutputShortener.fileAndLine(element),
          annotation,
          origin(use));
    }
    currentClass = type;
    currentElement = element;
  }

  /** At most one of the tables holds rows. */
  private void flush() throws IOException {
    classes.flush();
    members.flush();
  }

  private static String className(IndexedElement type) {
    return type.kind() == IndexedElement.Kind.CLASS ? type.id() : type.toString();
  }

  /** The source file, where the class's name does not tell it. */
  private static String unexpectedFile(IndexedElement type) {
    String file = OutputShortener.fileName(type);
    String topLevel = ShortNames.simpleName(type.id()).split("\\.", -1)[0];
    return type.kind() != IndexedElement.Kind.CLASS || file.startsWith(topLevel + ".") ? "" : file;
  }

  /** The declaration that holds a parameter or type use; for any other element, that element. */
  private static IndexedElement memberOf(IndexedElement element) {
    return switch (element.kind()) {
      case PARAMETER, TYPE_USE -> memberOf(element.owner().orElseThrow());
      default -> element;
    };
  }

  /** An element's name inside its class. */
  private static String memberName(IndexedElement element) {
    IndexedElement owner = element.owner().orElse(element);
    return switch (element.kind()) {
      case METHOD -> element.name() + parameterTypes(element);
      case CONSTRUCTOR -> "new " + ShortNames.simpleName(owner.id()) + parameterTypes(element);
      case RECORD_COMPONENT -> "component " + element.name();
      case PARAMETER -> memberName(owner) + " parameter " + element.name();
      case TYPE_USE -> (memberName(owner) + " at " + element.name()).strip();
      case FIELD -> element.name();
      case CLASS, PACKAGE, MODULE -> "";
    };
  }

  private static String parameterTypes(IndexedElement method) {
    return method.parameters().stream()
        .map(parameter -> ShortNames.simpleName(parameter.typeName().orElseThrow()))
        .collect(joining(", ", "(", ")"));
  }

  /** Where the annotation is written, unless that is on the element itself. */
  private String origin(Use use) {
    IndexedElement origin = use.origin();
    IndexedElement originClass = ElementTraversal.classOf(origin);
    if (explain) {
      return OutputShortener.ofPath(use);
    } else if (origin.equals(use.element())) {
      return "";
    } else if (originClass.equals(ElementTraversal.classOf(use.element()))) {
      return "from " + origin.kind().label();
    }
    return "from "
        + (originClass.kind() == IndexedElement.Kind.CLASS
            ? ShortNames.simpleName(originClass.id())
            : originClass);
  }
}
