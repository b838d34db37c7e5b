package dev.postil.cli.command;

import dev.postil.cli.terminal.JsonLines;
import dev.postil.cli.terminal.OutputShortener;
import dev.postil.cli.terminal.Table;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import java.io.IOException;
import java.util.List;

/** Prints the uses that {@code find} found: as a table, as JSON Lines or as a count. */
final class UsePrinter {
  private final CommandContext context;
  private final boolean showSources;

  UsePrinter(CommandContext context, boolean showSources) {
    this.context = context;
    this.showSources = showSources;
  }

  void print(List<Use> uses) throws IOException {
    if (context.has("--json")) {
      try (JsonLines json = context.terminal().json()) {
        printJson(uses, json);
      }
    } else if (context.has("--count")) {
      context.terminal().print(String.valueOf(uses.size())).endLine();
    } else if (context.terminal().isInteractive()) {
      new GroupedUsePrinter(context.terminal(), showSources, context.has("--explain")).print(uses);
    } else {
      printText(uses);
    }
  }

  private void printJson(List<Use> uses, JsonLines json) throws IOException {
    if (context.has("--count")) {
      json.start().put("count", uses.size()).end();
      return;
    }
    for (Use use : uses) {
      json.start(use.element()).put("annotation", use.annotation());
      if (use.element().position().isPresent()) {
        json.put("position", use.element().position());
      }
      if (context.has("--explain")) {
        json.put("origin", use.origin().id()).put("path", use.path());
      }
      json.putDetails(use.element()).end();
    }
  }

  /** Scripts read this form, so it must not change. */
  private void printText(List<Use> uses) throws IOException {
    Table table =
        new Table(
            context.terminal(),
            "",
            Terminal.Style.FAINT,
            Terminal.Style.PLAIN,
            Terminal.Style.ANNOTATION);
    for (Use use : uses) {
      IndexedElement element = use.element();
      String heading = showSources ? element.source() : "";
      table.addUnder(
          heading,
          element.kind().label(),
          OutputShortener.ofElement(element),
          OutputShortener.ofAnnotation(use.annotation()));
      if (context.has("--explain")) {
        table.addUnder(heading, "", "  " + OutputShortener.ofPath(use));
      }
    }
    table.flush();
  }
}
