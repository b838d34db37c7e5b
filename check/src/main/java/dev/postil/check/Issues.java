package dev.postil.check;

import dev.postil.index.Finding;
import dev.postil.index.check.engine.Judgement;
import dev.postil.index.check.engine.MergedVerdicts;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ElementNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Makes {@link Issue}s. */
final class Issues {
  private Issues() {}

  static Issue of(Finding found) {
    return new Issue(
        found.rule().label(),
        Issue.Severity.valueOf(found.severity().name()),
        found.element(),
        found.source(),
        found.cause(),
        found.detail(),
        found.subjects(),
        found.file(),
        found.line(),
        found.own(),
        found.harmless());
  }

  static List<Issue> of(Judgement judgement) {
    List<Issue> issues = new ArrayList<>();
    MergedVerdicts.of(judgement.verdicts()).forEach(each -> issues.add(of(judgement.rule(), each)));
    if (judgement.failure() != null) {
      issues.add(ofFailure(judgement.rule().id(), judgement.failure()));
    }
    return issues;
  }

  private static Issue of(RuleInfo rule, MergedVerdicts merged) {
    Verdict first = merged.first();
    ElementNode place = first.place();
    return new Issue(
        rule.id(),
        first.kind() == Verdict.Kind.DOUBT
            ? Issue.Severity.NOTE
            : Issue.Severity.valueOf(rule.severity().name()),
        place.id(),
        place.type().source(),
        first.cause(),
        Optional.of(merged.detail()).filter(text -> !text.isEmpty()),
        merged.subjects(),
        place.sourceFile(),
        first.line() > 0 ? OptionalInt.of(first.line()) : place.line(),
        place.type().ownership().isOwn(),
        false);
  }

  private static Issue ofFailure(String rule, Throwable failure) {
    String where = Stream.of(failure.getStackTrace()).findFirst().map(at -> " at " + at).orElse("");
    return new Issue(
        rule,
        Issue.Severity.ERROR,
        "",
        "",
        "The rule failed, so it may have missed something. Please report this.",
        Optional.of(failure + where),
        List.of("failure"),
        Optional.empty(),
        OptionalInt.empty(),
        Optional.of(true),
        false);
  }
}
