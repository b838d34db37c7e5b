package dev.postil.integration.cases;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One line of a program's {@code Truth}.
 *
 * @param places the elements where a finding could fairly stand, separated by {@code |}
 */
record Observation(boolean works, String places) {
  private static final Pattern LINE = Pattern.compile("^(works|dead) (\\S+)$", Pattern.MULTILINE);

  static List<Observation> allIn(String printed) {
    return LINE.matcher(printed)
        .results()
        .map(line -> new Observation(line.group(1).equals("works"), line.group(2)))
        .toList();
  }

  /** The rows whose element is one of the places. A parameter counts as its method. */
  List<JsonNode> among(List<JsonNode> rows) {
    List<String> elements = List.of(places.split("\\|"));
    return rows.stream()
        .filter(row -> elements.contains(row.get("element").asText().split("[( ]", 2)[0]))
        .toList();
  }
}
