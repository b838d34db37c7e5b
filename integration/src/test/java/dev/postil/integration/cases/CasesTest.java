package dev.postil.integration.cases;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.postil.integration.Framework;
import dev.postil.integration.Processes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each program of {@code src/test/cases} on its framework, and holds the command to that. */
@Execution(ExecutionMode.CONCURRENT)
class CasesTest {
  /** What real libraries give, whatever the program does. */
  private static final Set<String> HARMLESS = Set.of("split-package", "duplicate-class");

  /** Those that {@code -Dcases=A,B} names, in an order that lets them share their libraries. */
  static Stream<Named<Case>> cases() {
    List<Case> all = Case.allIn(Case.ROOT);
    String chosen = System.getProperty("cases", "");
    Stream<Case> cases =
        chosen.isEmpty()
            ? all.stream()
            : Stream.of(chosen.split(",")).flatMap(name -> named(name, all)).distinct();
    return cases.sorted(comparing(Case::libraryKey)).map(each -> Named.of(each.name(), each));
  }

  private static Stream<Case> named(String name, List<Case> all) {
    List<Case> found =
        all.stream()
            .filter(each -> each.group().equals(name) || each.folder().endsWith(name))
            .toList();
    assertThat(found).as("the cases of %s", name).isNotEmpty();
    return found.stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void theCommandAgreesWithTheFramework(Case each, @TempDir Path scratch) throws Exception {
    Application application = Application.build(each, scratch);
    List<Observation> seen = observe(each, application);
    List<JsonNode> findings =
        application.ask("check", "--json", "--own").stream()
            .filter(row -> !HARMLESS.contains(row.get("rule").asText()))
            .toList();

    List<JsonNode> verdicts = application.ask("explain", "--json", "*");
    List<JsonNode> deadVerdicts =
        verdicts.stream().filter(row -> row.get("verdict").asText().equals("dead")).toList();

    List<String> faults = new ArrayList<>();
    for (Observation line : seen) {
      List<JsonNode> named = line.among(findings);
      if (line.works()) {
        named.forEach(row -> faults.add("false alarm: " + row));
      } else if (named.stream().noneMatch(row -> row.get("rule").asText().equals(each.group()))) {
        faults.add(each.group() + " misses " + line.places() + ", which has " + named);
      }
      List<JsonNode> judged = line.among(deadVerdicts);
      // A note rests on intent, and a missing class fails only if it is read: both are unknown.
      boolean warned =
          !each.group().equals("missing-class")
              && named.stream().anyMatch(row -> !row.get("severity").asText().equals("note"));
      if (line.works() ? !judged.isEmpty() : warned && judged.isEmpty()) {
        faults.add(line + " has the dead verdicts " + judged);
      }
    }
    for (String verdict : List.of("in-effect", "unknown")) {
      for (String element : each.words(verdict)) {
        List<JsonNode> rows = new Observation(true, element).among(verdicts);
        if (rows.isEmpty()
            || !rows.stream().allMatch(row -> row.get("verdict").asText().equals(verdict))) {
          faults.add(element + " is not " + verdict + ": " + rows);
        }
      }
    }
    if (each.group().equals(Case.QUIET)) {
      findings.forEach(row -> faults.add("finding in a program with no mistake: " + row));
    }
    assertThat(faults).as(each.name()).isEmpty();
  }

  /** What the framework does. It must be what {@code case.txt} lists, so a broken case fails. */
  private static List<Observation> observe(Case each, Application application) {
    Processes.Result shared = each.forks() ? null : application.observe();
    if (shared != null && isAsListed(each, shared)) {
      return Observation.allIn(shared.out());
    }
    // Libraries keep static state, so only a JVM of its own can show that a case is broken.
    Processes.Result alone = application.observeAlone(each.words("java"));
    assertThat(isAsListed(each, alone))
        .as("%s lists what Truth prints:%n%s%s", each.name(), alone.out(), alone.err())
        .isTrue();
    if (shared != null) {
      String notice = each.name() + " needs the key fork. In the tests' JVM it printed:\n";
      Framework.between(() -> System.out.println(notice + shared.out() + shared.err()));
    }
    return Observation.allIn(alone.out());
  }

  private static boolean isAsListed(Case each, Processes.Result run) {
    List<Observation> seen = Observation.allIn(run.out());
    Set<String> dead =
        seen.stream().filter(line -> !line.works()).map(Observation::places).collect(toSet());
    return run.status() == 0 && !seen.isEmpty() && dead.equals(Set.copyOf(each.words("dead")));
  }
}
