package dev.postil.index.check.framework;

import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.StoredAnnotation;
import java.util.List;

/**
 * A framework reads an annotation's counterpart in another namespace, such as {@code jakarta} for
 * {@code javax}, and nothing reads the annotation itself.
 */
@RuleInfo(id = "ignored-namespace", summary = "Nothing reads the annotation's namespace")
final class IgnoredNamespace implements Rule<Program> {
  @Override
  public void judge(Program program, List<Verdict> verdicts) {
    ClassPathQueries path = program.path();
    UnreadAnnotations unread = new UnreadAnnotations(program);
    UnneededAnnotations unneeded = new UnneededAnnotations(program);
    for (ClassNode type : path.reported(path.users(unread.carriers()))) {
      // Spring has classes for each generation that it supports, and picks among them.
      if (KnownFrameworks.isSpringProject(type)) {
        continue;
      }
      for (ElementNode element : type.elementsUsing(unread.carriers())) {
        for (StoredAnnotation written : element.stored()) {
          if (written.isVisible() && !CompilerCopiedAnnotations.isInAddedMember(element)) {
            for (UnreadAnnotations.Unread each : unread.in(written.type(), type)) {
              if (!unneeded.includes(element, written, each)) {
                Verdict dead = dead(element, written.type(), each);
                verdicts.add(unread.otherReader(each, type).map(dead::unknown).orElse(dead));
              }
            }
          }
        }
      }
    }
  }

  private static Verdict dead(ElementNode element, String written, UnreadAnnotations.Unread each) {
    boolean needsName = each.row().isPackage() || !written.equals(each.name());
    return Verdict.dead(element, written, each.cause())
        .at(CompilerCopiedAnnotations.original(element, written))
        .withSubject("@" + written)
        .withDetail(needsName ? Verdict.written(written) : "");
  }
}
