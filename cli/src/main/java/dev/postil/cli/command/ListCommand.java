package dev.postil.cli.command;

import dev.postil.cli.terminal.JsonLines;
import dev.postil.cli.terminal.Terminal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** {@code postil list}. */
final class ListCommand implements Command {
  @Override
  public void declare(CommandSpecBuilder spec) {
    spec.summary("Print the annotation types in use, with counts.")
        .examples("postil list app.jar", "postil list --runtime --in com.acme target/classes");
  }

  @Override
  public ExitStatus run(CommandContext context) throws IOException {
    List<Map.Entry<String, Integer>> counts =
        new ArrayList<>(context.scan(CommandContext.annotationsOnly()).useCounts().entrySet());
    counts.sort(Map.Entry.comparingByValue(Comparator.reverseOrder()));
    Terminal terminal = context.terminal();
    if (context.has("--json")) {
      try (JsonLines json = terminal.json()) {
        for (Map.Entry<String, Integer> each : counts) {
          json.start().put("type", each.getKey()).put("count", each.getValue()).end();
        }
      }
      return ExitStatus.SUCCESS;
    }
    for (Map.Entry<String, Integer> each : counts) {
      String count = each.getValue().toString();
      String padding = " ".repeat(counts.get(0).getValue().toString().length() - count.length());
      terminal
          .print(padding + count + "  ")
          .print(Terminal.Style.ANNOTATION, each.getKey())
          .endLine();
    }
    return ExitStatus.SUCCESS;
  }
}
