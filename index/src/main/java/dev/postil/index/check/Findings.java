package dev.postil.index.check;

import dev.postil.index.Finding;
import dev.postil.index.check.engine.MergedVerdicts;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.DeferredValueError;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.TypeUseNode;
import dev.postil.index.store.StoredClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes {@link Finding}s. An empty {@code detail} means that there is none. */
final class Findings {
  private Findings() {}

  static Finding on(
      ElementNode element, Finding.Rule rule, String subject, String cause, String detail) {
    String where = element instanceof TypeUseNode use ? "at " + use.position() : "";
    return on(
        element,
        element.id(),
        rule,
        List.of(
            where.isEmpty() || rule == Finding.Rule.MISSING_ANNOTATION_TYPE
                ? subject
                : subject + " " + where),
        cause,
        where.isEmpty() || detail.isEmpty() ? where + detail : where + ", " + detail);
  }

  /** A finding on the code that makes a call. A static initializer is no element, but has an id. */
  static Finding onCaller(
      ClassNode caller,
      List<StoredClass.Lookup> calls,
      Finding.Rule rule,
      String cause,
      String detail) {
    StoredClass.Lookup call = calls.get(0);
    ElementNode place = caller;
    for (MemberNode member : caller.members()) {
      if (member.name().equals(call.member()) && member.descriptor().equals(call.descriptor())) {
        place = member;
      }
    }
    return on(
        place,
        MemberNode.idOf(caller.name(), call.member(), call.descriptor()),
        rule,
        calls.stream().map(each -> "@" + each.annotation()).distinct().toList(),
        cause,
        detail);
  }

  private static Finding on(
      ElementNode place,
      String id,
      Finding.Rule rule,
      List<String> subjects,
      String cause,
      String detail) {
    ClassNode type = place.type();
    return new Finding(
        rule,
        id,
        type.source(),
        cause,
        optional(detail),
        subjects,
        place.sourceFile(),
        place.line(),
        type.ownership().isOwn(),
        false);
  }

  /** One finding for each place that a rule's verdicts name. */
  static List<Finding> of(Finding.Rule rule, List<Verdict> verdicts) {
    List<Finding> findings = new ArrayList<>();
    for (MergedVerdicts each : MergedVerdicts.of(verdicts)) {
      ElementNode place = each.first().place();
      findings.add(
          on(place, place.id(), rule, each.subjects(), each.first().cause(), each.detail()));
    }
    return findings;
  }

  static Finding harmlessIf(boolean harmless, Finding found) {
    return new Finding(
        found.rule(),
        found.element(),
        found.source(),
        found.cause(),
        found.detail(),
        found.subjects(),
        found.file(),
        found.line(),
        found.own(),
        harmless);
  }

  private static Optional<String> optional(String detail) {
    return detail.isEmpty() ? Optional.empty() : Optional.of(detail);
  }

  /** A member as messages and subjects name it: {@code @com.acme.Route.verb()}. */
  static String nameOf(MemberNode member) {
    return "@" + member.type().name() + "." + member.name() + "()";
  }

  /** The member, with the class or constant that is missing. */
  static String subjectOf(MemberNode member, DeferredValueError value) {
    return switch (value.cause()) {
      case NO_CONSTANT, NO_CLASS -> nameOf(member) + " " + value.detail().split(",", 2)[0];
      default -> nameOf(member);
    };
  }

  static Finding.Rule ruleOf(DeferredValueError value) {
    return switch (value.cause()) {
      case NO_VALUE -> Finding.Rule.MISSING_MEMBER;
      case WRONG_TYPE, BAD_ALIAS -> Finding.Rule.MEMBER_TYPE_CHANGED;
      case NO_CONSTANT -> Finding.Rule.MISSING_ENUM_CONSTANT;
      case NO_CLASS -> Finding.Rule.MISSING_CLASS;
    };
  }
}
