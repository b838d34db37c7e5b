package dev.postil.check.rules.own;

import dev.postil.check.lookups.Lookups;
import dev.postil.check.lookups.Mentions;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.References;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Severity;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.AccessFlags;
import dev.postil.search.AnnotationLookupRules;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

@RuleInfo(
    id = "never-read",
    summary = "Nothing reads an own run-time annotation",
    severity = Severity.NOTE)
final class NeverRead implements Rule<Application> {
  /** Simple names by which libraries and tools know an annotation of any package. */
  private static final Pattern KNOWN_BY_NAME =
      Pattern.compile(
          ".*(Generated|Null|NonNull|Nonnull|Nullable|Keep|ForTesting|SuppressPostil|SuppressFBWarnings).*|Valid.*");

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    for (ClassNode type : path.own()) {
      if (!type.is(AccessFlags.ANNOTATION) || !type.asAnnotationType().isRuntime()) {
        continue;
      }
      if (mayBeRead(type, app, 0)) {
        judgeKinds(type, app, verdicts);
      } else {
        for (Use use : path.uses(type.name())) {
          if (path.isWrittenOn(use.element(), List.of(type.name()))) {
            verdicts.add(
                use.doubt(
                        "Nothing on the path reads this annotation, though it is kept for run time: no code, pointcut or file names it. Add its reader, or give it CLASS retention if it is only for people or tools.")
                    .at(type));
          }
        }
      }
    }
  }

  /** Judges the uses on a kind of element that no look-up asks. */
  private static void judgeKinds(ClassNode type, Application app, List<Verdict> verdicts) {
    Lookups lookups = Lookups.of(app);
    for (Use use : app.classPath().uses(type.name())) {
      // The compilers of records and of Kotlin put an annotation in several places.
      if (app.classPath().isWrittenOn(use.element(), List.of(type.name()))
          && !Types.isRecord(use.owner())
          && !use.owner().isKotlin()
          && !lookups.of(type.name()).isEmpty()
          && !lookups.isSoughtOn(type.name(), use.element().kind())
          && !lookups.mayHaveOtherReader(type.name())) {
        verdicts.add(
            use.doubt(
                    "Nothing reads this annotation here, since code looks for it only on other kinds of element. Move it, or look for it here too.")
                .withDetail(
                    use.name()
                        + ", sought by "
                        + Names.of(lookups.of(type.name()).get(0).site().element())));
      }
    }
  }

  private static boolean mayBeRead(ClassNode type, Application app, int depth) {
    String name = type.name();
    References references = app.classPath().references();
    AnnotationLookupRules<ElementNode> rules = type.asAnnotationType().lookupRules();
    return Lookups.isComposed(type)
        || KNOWN_BY_NAME.matcher(Names.simple(name)).matches()
        || references.any(name, any -> true)
        || references.any(Names.simple(name), app.classPath()::isOwn)
        || references.any("L" + name + ";", any -> true)
        || Mentions.of(app).anywhere(name)
        || isInExpression(name, app)
        || Stream.of(rules.container(), rules.repeated())
            .anyMatch(
                each -> depth == 0 && each instanceof ClassNode other && mayBeRead(other, app, 1));
  }

  /** Whether an expression in code may name an annotation. A pointcut that is built in code. */
  private static boolean isInExpression(String name, Application app) {
    return app.code().calls("setExpression").stream()
        .flatMap(call -> call.arguments().stream())
        .anyMatch(
            each ->
                !each.isConstant()
                    || each.constants(String.class).stream().anyMatch(text -> text.contains(name)));
  }
}
