package dev.postil.cli.command;

import dev.postil.cli.terminal.JsonLines;
import dev.postil.cli.terminal.Terminal;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code postil dump}. */
final class DumpCommand implements Command {
  @Override
  public void declare(CommandSpecBuilder spec) {
    spec.summary("Print every annotated element, as JSON Lines.")
        .examples("postil dump --runtime app.jar > annotations.jsonl");
  }

  @Override
  public ExitStatus run(CommandContext context) throws IOException {
    print(context.scan().annotatedElements().iterator(), context.terminal());
    return ExitStatus.SUCCESS;
  }

  /** One line for each kind and id, so the type uses that share an id share a line. */
  static void print(Iterator<IndexedElement> elements, Terminal terminal) throws IOException {
    try (JsonLines json = terminal.json()) {
      Map<String, List<IndexedElement>> typeUses = new LinkedHashMap<>();
      IndexedElement current = null;
      while (elements.hasNext()) {
        IndexedElement element = elements.next();
        IndexedElement type = ElementTraversal.classOf(element);
        if (!type.equals(current)) {
          printTypeUses(typeUses, json);
          current = type;
        }
        if (element.kind() == IndexedElement.Kind.TYPE_USE) {
          typeUses.computeIfAbsent(element.id(), id -> new ArrayList<>()).add(element);
        } else {
          json.start(element).put("annotations", element.annotations()).putDetails(element).end();
        }
      }
      printTypeUses(typeUses, json);
    }
  }

  private static void printTypeUses(Map<String, List<IndexedElement>> byId, JsonLines json)
      throws IOException {
    for (List<IndexedElement> uses : byId.values()) {
      List<IndexedAnnotation> annotations = new ArrayList<>();
      List<String> positions = new ArrayList<>();
      for (IndexedElement use : uses) {
        for (IndexedAnnotation annotation : use.annotations()) {
          annotations.add(annotation);
          positions.add(use.position().orElseThrow());
        }
      }
      json.start(uses.get(0))
          .put("annotations", annotations)
          .put("positions", positions)
          .putDetails(uses.get(0))
          .end();
    }
    byId.clear();
  }
}
