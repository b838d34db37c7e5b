package dev.postil.index.check.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdicts of one rule that make one finding. It has the first cause, and all the details. */
public record MergedVerdicts(List<Verdict> verdicts) {
  /** Merges the verdicts that have a finding of their own, by their fold or else their place. */
  public static List<MergedVerdicts> of(List<Verdict> verdicts) {
    Map<String, List<Verdict>> groups = new LinkedHashMap<>();
    for (Verdict each : verdicts) {
      if (each.kind() != Verdict.Kind.UNKNOWN && each.reportedBy().isEmpty()) {
        String key = each.fold().isEmpty() ? each.place().id() : " " + each.fold();
        groups.computeIfAbsent(each.kind() + key, absent -> new ArrayList<>()).add(each);
      }
    }
    return groups.values().stream().map(MergedVerdicts::new).toList();
  }

  public Verdict first() {
    return verdicts.get(0);
  }

  public List<String> subjects() {
    return first().fold().isEmpty()
        ? verdicts.stream().map(Verdict::subject).distinct().toList()
        : List.of(first().fold());
  }

  /** Empty if there is none. */
  public String detail() {
    Stream<String> details;
    if (first().fold().isEmpty()) {
      details =
          verdicts.stream()
              .map(
                  each ->
                      each.cause().equals(first().cause())
                          ? each.detail()
                          : "also " + each.subject());
    } else {
      long count =
          verdicts.stream().map(each -> each.element().id() + each.annotation()).distinct().count();
      details = Stream.of(first().detail(), count == 1 ? "" : count + " annotations in all");
    }
    return details.filter(each -> !each.isEmpty()).distinct().collect(Collectors.joining(", "));
  }
}
