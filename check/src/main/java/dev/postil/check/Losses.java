package dev.postil.check;

import static dev.postil.check.Explanation.Verdict.DEAD;
import static dev.postil.check.Explanation.Verdict.IN_EFFECT;
import static dev.postil.check.Explanation.Verdict.UNKNOWN;

import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.Finding;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.CompilerCopiedAnnotations;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import dev.postil.index.store.StoredAnnotation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells from an annotation's verdicts before and after an upgrade whether it is lost, and why. */
final class Losses {
  /** The rule of a loss that no other rule names. */
  static final String READER_LOST = "reader-lost";

  /** The rules that find what the compiler would refuse. */
  private static final Set<String> REFUSED =
      Stream.of(
              Finding.Rule.MISSING_MEMBER,
              Finding.Rule.MEMBER_TYPE_CHANGED,
              Finding.Rule.MISSING_ENUM_CONSTANT,
              Finding.Rule.MISSING_CLASS,
              Finding.Rule.REMOVED_MEMBER)
          .map(Finding.Rule::label)
          .collect(Collectors.toUnmodifiableSet());

  /**
   * A lost annotation, with the rule that reports it.
   *
   * @param compiles whether the source would compile as it is, so that nothing else warns of it
   */
  record Loss(String rule, boolean compiles, Verdict verdict) {
    /**
     * The ruling with the new libraries. Since those are all that there will be, what they lack is
     * certain.
     */
    Ruling ruling(Ruling after) {
      return (verdict.kind() == Verdict.Kind.DEAD && after.verdict() != DEAD)
              || rule.equals(Finding.Rule.MISSING_ANNOTATION_TYPE.label())
          ? after.with(DEAD, verdict.cause(), rule)
          : after;
    }
  }

  private final ClassPath old;
  private final ClassPath next;
  private final Map<String, List<String>> nextTypesBySimpleName;
  private final Map<ClassNode, Optional<String>> goneTypes = new HashMap<>();

  Losses(ClassPath old, ClassPath next, Set<String> nextAnnotationTypes) {
    this.old = old;
    this.next = next;
    this.nextTypesBySimpleName =
        nextAnnotationTypes.stream().collect(Collectors.groupingBy(Names::simple));
  }

  /** An annotation that may work today counts too, if it certainly would not. */
  Optional<Loss> of(Ruling before, Ruling after) {
    boolean mayWork =
        before.verdict() == UNKNOWN
            && !before.unreached()
            && (before.rule() == null || !before.rule().equals(after.rule()));
    if (before.verdict() != IN_EFFECT && !mayWork) {
      return Optional.empty();
    }
    String type = before.annotation();
    String rule = after.rule();
    if (isGone(type)) {
      return loss(
          before,
          Finding.Rule.MISSING_ANNOTATION_TYPE.label(),
          false,
          Verdict.Kind.DEAD,
          goneCause(type),
          "");
    }
    if (rule != null
        && (after.verdict() == DEAD
            || REFUSED.contains(rule)
            || rule.equals(Finding.Rule.MISSING_ANNOTATION_TYPE.label()))) {
      return loss(
          before, rule, !REFUSED.contains(rule), Verdict.Kind.DEAD, after.cause(), after.detail());
    }
    return before.verdict() == IN_EFFECT && after.verdict() == UNKNOWN
        ? withoutReader(before, after)
        : Optional.empty();
  }

  private Optional<Loss> withoutReader(Ruling before, Ruling after) {
    Optional<String> gone = goneTypes.computeIfAbsent(before.element().type(), this::goneTypeOf);
    if (gone.isPresent() && after.rule() == null) {
      return loss(
          before,
          READER_LOST,
          false,
          Verdict.Kind.DOUBT,
          "These stand in classes that need a type which the new libraries lack, and Postil cannot judge them until that is mended. Check again once they compile.",
          "needs " + gone.get());
    }
    return after.unreached()
        ? loss(
            before,
            READER_LOST,
            true,
            Verdict.Kind.DEAD,
            "What reads these annotations today would no longer reach them: " + after.cause() + ".",
            "")
        : loss(
            before,
            READER_LOST,
            true,
            Verdict.Kind.DOUBT,
            "These are in effect today, and Postil cannot tell whether they would stay so. Test them.",
            after.because());
  }

  /** A supertype of a class, or an annotation in it, that is gone. */
  private Optional<String> goneTypeOf(ClassNode type) {
    return Stream.concat(
            Types.missingSupertype(next.type(type.name())).map(ClassNode::name).stream(),
            type.annotatedElements().stream()
                .flatMap(element -> element.stored().stream())
                .map(StoredAnnotation::type))
        .filter(this::isGone)
        .findFirst();
  }

  private boolean isGone(String type) {
    return old.type(type).exists() && !next.type(type).exists();
  }

  private String goneCause(String type) {
    String from = Descriptors.packageOf(type);
    return "The new libraries lack these annotations of "
        + from
        + ". "
        + successorOf(type)
            .map(to -> "Import those of " + Descriptors.packageOf(to) + ".")
            .orElse("Add their library, or replace them.");
  }

  /**
   * The one type of the same simple name whose package has the most names in common, as after a
   * move.
   */
  private Optional<String> successorOf(String type) {
    Set<String> words = new HashSet<>(List.of(Descriptors.packageOf(type).split("\\.", -1)));
    words.removeAll(Set.of("com", "org", "io", "annotation", "annotations"));
    String twin = type.replaceFirst("^javax\\.", "jakarta.");
    TreeMap<Long, List<String>> byLikeness =
        nextTypesBySimpleName.getOrDefault(Names.simple(type), List.of()).stream()
            .collect(
                Collectors.groupingBy(
                    each ->
                        each.equals(twin)
                            ? Long.MAX_VALUE
                            : Stream.of(each.split("\\.", -1)).filter(words::contains).count(),
                    TreeMap::new,
                    Collectors.toList()));
    return Optional.ofNullable(byLikeness.lastEntry())
        .filter(best -> best.getKey() > 0 && best.getValue().size() == 1)
        .map(best -> best.getValue().get(0));
  }

  private static Optional<Loss> loss(
      Ruling before,
      String rule,
      boolean compiles,
      Verdict.Kind kind,
      String cause,
      String detail) {
    String type = before.annotation();
    String name = Verdict.written(type);
    Verdict verdict =
        Verdict.of(kind, CompilerCopiedAnnotations.original(before.element(), type), type, cause);
    return Optional.of(
        new Loss(
            rule,
            compiles,
            verdict.withDetail(
                detail.isEmpty()
                    ? name
                    : detail.startsWith(name) ? detail : name + ": " + detail)));
  }
}
