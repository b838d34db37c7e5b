package dev.postil.cli.command;

import dev.postil.cli.terminal.Brief;
import dev.postil.cli.terminal.JsonLines;
import dev.postil.cli.terminal.Table;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import java.io.IOException;
import java.util.List;

/** Prints what {@code find} found. */
final class UsePrinter {
  private final Invocation invocation;
  private final boolean namesSources;

  UsePrinter(Invocation invocation, boolean namesSources) {
    this.invocation = invocation;
    this.namesSources = namesSources;
  }

  void print(List<Use> uses) throws IOException {
    if (invocation.has("--json")) {
      try (JsonLines json = invocation.terminal().json()) {
        printJson(uses, json);
      }
    } else if (invocation.has("--count")) {
      invocation.terminal().print(String.valueOf(uses.size())).endLine();
    } else {
      printText(uses);
    }
  }

  private void printJson(List<Use> uses, JsonLines json) throws IOException {
    if (invocation.has("--count")) {
      json.start().put("count", uses.size()).end();
      return;
    }
    for (Use use : uses) {
      json.start(use.element()).put("annotation", use.annotation());
      if (use.element().position().isPresent()) {
        json.put("position", use.element().position());
      }
      if (invocation.has("--explain")) {
        json.put("origin", use.origin().id()).put("path", use.path());
      }
      json.end();
    }
  }

  private void printText(List<Use> uses) throws IOException {
    Table table = new Table(Terminal.Style.FAINT, Terminal.Style.PLAIN, Terminal.Style.ANNOTATION);
    for (Use use : uses) {
      IndexedElement element = use.element();
      String heading = namesSources ? element.source() : "";
      table.addUnder(
          heading,
          element.kind().label(),
          Brief.element(element),
          Brief.annotation(use.annotation()));
      if (invocation.has("--explain")) {
        table.addUnder(heading, "", "  " + way(use));
      }
    }
    table.print(invocation.terminal());
  }

  private static String way(Use use) {
    StringBuilder way =
        new StringBuilder(
            use.origin().equals(use.element())
                ? "written here"
                : "from " + Brief.element(use.origin()));
    for (IndexedAnnotation step : use.path()) {
      way.append(" > @").append(Brief.type(step.type()));
    }
    return use.path().isEmpty()
        ? way.toString()
        : way + " > @" + Brief.type(use.annotation().type());
  }
}
