package dev.postil.check;

import dev.postil.check.path.ClassPath;
import dev.postil.index.IndexBuilder;
import dev.postil.index.check.engine.Severity;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.ClassPathEntry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What would stop working if an application had other libraries. Its classes are judged as they
 * are, once with each set.
 *
 * <pre>{@code
 * Upgrade upgrade = Upgrade.check(AnnotationIndex.builder().add("app.jar"), List.of("new/*"), Settings.DEFAULT);
 * }</pre>
 */
public final class Upgrade {
  /**
   * The two verdicts on one annotation.
   *
   * @param before with today's libraries
   * @param after with the new ones
   */
  public record Change(Explanation before, Explanation after) {}

  private final CheckReport before;
  private final CheckReport after;
  private final List<Change> changes = new ArrayList<>();
  private final Set<String> refusedCauses = new HashSet<>();
  private final Issues issues;

  private Upgrade(CheckReport before, CheckReport after, Set<String> own) {
    this.before = before;
    this.after = after;
    Losses losses =
        new Losses(before.classPath(), after.classPath(), after.index().knownAnnotationTypes());
    Map<List<String>, Deque<Ruling>> later = new HashMap<>();
    after
        .rulings()
        .forEach(each -> later.computeIfAbsent(key(each), absent -> new ArrayDeque<>(1)).add(each));
    Map<List<String>, List<Losses.Loss>> byCause = new LinkedHashMap<>();
    for (Ruling old : before.rulings()) {
      if (!own.contains(old.element().type().source())) {
        continue;
      }
      // Repeats are not told apart once the type of their container is gone.
      Ruling next =
          Objects.requireNonNullElseGet(
              later.getOrDefault(key(old), new ArrayDeque<>(0)).poll(),
              () ->
                  old.with(
                      Explanation.Verdict.UNKNOWN, "the new libraries lack its container", null));
      Optional<Losses.Loss> loss = losses.of(old, next);
      loss.ifPresent(
          each ->
              byCause
                  .computeIfAbsent(
                      List.of(each.rule(), each.verdict().cause()), absent -> new ArrayList<>())
                  .add(each));
      changes.add(
          new Change(
              old.explanation(), loss.map(each -> each.ruling(next)).orElse(next).explanation()));
    }
    issues = before.newIssues();
    byCause.values().stream()
        .sorted(
            Comparator.<List<Losses.Loss>, Boolean>comparing(
                    group -> group.get(0).verdict().kind() != Verdict.Kind.DEAD)
                .thenComparing(group -> !group.get(0).compiles())
                .thenComparing(group -> -group.size()))
        .forEach(this::add);
  }

  private static List<String> key(Ruling ruling) {
    return List.of(ruling.id(), ruling.annotation());
  }

  private void add(List<Losses.Loss> group) {
    Losses.Loss first = group.get(0);
    issues.add(first.rule(), Severity.WARNING, group.stream().map(Losses.Loss::verdict).toList());
    if (!first.compiles()) {
      refusedCauses.add(first.verdict().cause());
    }
  }

  /**
   * Checks an application, and then its own classes with other libraries in the place of all of its
   * own.
   *
   * @param libraries in the forms of {@link IndexBuilder#add(String)}
   * @throws IllegalArgumentException if the libraries cannot be exchanged, or the new ones hold no
   *     class
   */
  public static Upgrade check(IndexBuilder paths, List<String> libraries, Settings settings) {
    CheckReport before = Checker.check(paths, settings);
    Set<String> own = ownSources(before.classPath());
    CheckReport after = Checker.checkWithLibraries(paths, own, libraries, settings);
    if (after.classPath().queries().resolver().table().classPath().stream()
        .allMatch(entry -> own.contains(entry.source()) || entry.segments().isEmpty())) {
      throw new IllegalArgumentException(
          "there is no library in "
              + String.join(", ", libraries)
              + after.index().problems().stream()
                  .findFirst()
                  .map(problem -> " (" + problem + ")")
                  .orElse(""));
    }
    return new Upgrade(before, after, own);
  }

  /**
   * The jars and folders that stay: those with own classes, and those that hold only the
   * application's resources.
   */
  private static Set<String> ownSources(ClassPath path) {
    if (!path.files().areAllAtHand()) {
      throw new IllegalArgumentException(
          "a saved index holds no code or configuration; give the application's jars or folders");
    }
    Set<String> own = new HashSet<>();
    List<ClassPathEntry> entries = path.queries().resolver().table().classPath();
    for (ClassPathEntry entry : entries) {
      if (entry.ownership() == ApplicationOrLibrary.OWN) {
        List<ClassNode> classes =
            entry.classNames().stream()
                .map(path::type)
                .filter(type -> type.source().equals(entry.source()))
                .toList();
        Optional<ClassNode> ofLibrary =
            classes.stream().filter(type -> !path.isOwn(type)).findFirst();
        if (ofLibrary.isEmpty()) {
          own.add(entry.source());
        } else if (entries.size() == 1
            || (!entry.manifest().mainClass().isEmpty()
                && classes.stream().anyMatch(path::isOwn))) {
          throw new IllegalArgumentException(
              "%s has libraries merged into it, such as %s, which cannot be taken out; give the application's class folder, and today's libraries with --classpath"
                  .formatted(entry.source(), ofLibrary.get().name()));
        }
      }
    }
    if (entries.stream().map(ClassPathEntry::source).allMatch(own::contains)) {
      throw new IllegalArgumentException(
          "the paths hold no library to compare with; give the packaged application, or today's libraries with --classpath");
    }
    return own;
  }

  /** Returns the check with today's libraries. */
  public CheckReport before() {
    return before;
  }

  /** Returns the check with the new libraries. */
  public CheckReport after() {
    return after;
  }

  /** Returns both verdicts on each annotation of the application's own classes. */
  public List<Change> changes() {
    return Collections.unmodifiableList(changes);
  }

  /**
   * Returns a finding for what is lost, cause by cause. Those that the compiler will not catch come
   * first, and notes last.
   */
  public List<Issue> issues() {
    return issues.asAdded();
  }

  /** Tells whether compiling against the new libraries would fail at one of the {@link #issues}. */
  public boolean isCaughtByCompiler(Issue issue) {
    return refusedCauses.contains(issue.cause());
  }

  /** Returns how many findings {@code @SuppressPostil} accepted. */
  public int suppressed() {
    return issues.suppressed();
  }

  /** As {@link CheckReport#gaps}. What the new libraries lack is a finding, and no gap. */
  public List<String> gaps() {
    return Stream.concat(before.gaps().stream(), after.gapsOfReading().stream())
        .distinct()
        .toList();
  }
}
