package dev.postil.index.check.framework;

import static dev.postil.index.check.framework.KnownFrameworks.SPRING;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.ApplicationOrLibrary;
import dev.postil.index.store.StoredAnnotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The rule {@code ignored-namespace}: a framework reads an annotation's counterpart in another
 * namespace, such as {@code jakarta} for {@code javax}, and no code reads the annotation itself.
 */
final class IgnoredNamespaceCheck {
  /** An annotation type that nothing reads, with the framework that reads its counterpart. */
  private record Unread(
      String name, String counterpart, RenamedAnnotation row, Framework reader, String cause) {}

  private final ClassPathQueries path;

  /** For each annotation type, the unread ones among itself and its meta-annotations. */
  private final Map<String, List<Unread>> unread = new HashMap<>();

  private IgnoredNamespaceCheck(ClassPathQueries path) {
    this.path = path;
  }

  static void run(ClassPathQueries path, List<Verdict> dead) {
    IgnoredNamespaceCheck check = new IgnoredNamespaceCheck(path);
    for (RenamedAnnotation row : KnownFrameworks.RENAMED) {
      check.findUnread(row, row.older(), row.newer());
      check.findUnread(row, row.newer(), row.older());
    }
    for (ClassNode type : path.reported(path.users(check.unread.keySet()))) {
      // Spring has classes for each generation that it supports, and picks among them.
      if (!KnownFrameworks.isSpringProject(type)) {
        type.elementsUsing(check.unread.keySet()).forEach(element -> check.check(element, dead));
      }
    }
  }

  private void findUnread(RenamedAnnotation row, String side, String otherSide) {
    for (Framework reader : row.readers()) {
      Optional<ClassNode> evidence = path.references().first(otherSide + row.key(), reader::has);
      if (evidence.isEmpty() || isRead(side + row.key(), row)) {
        continue;
      }
      String cause = cause(row, side, otherSide, reader.describe(evidence.get()));
      for (String name : row.isPackage() ? path.meta().startingWith(side) : List.of(side)) {
        if (!isRead(name, row)) {
          Unread found =
              new Unread(name, otherSide + name.substring(side.length()), row, reader, cause);
          for (String carrier : path.meta().carriersOf(name)) {
            unread.computeIfAbsent(carrier, each -> new ArrayList<>()).add(found);
          }
        }
      }
      return;
    }
  }

  private boolean isRead(String annotation, RenamedAnnotation row) {
    if (path.hasUnseenReader(annotation)) {
      return true;
    }
    // No code can read a missing type. If a framework tries to, the namespace is not at fault.
    if (!path.has(annotation)) {
      return row.readers().stream().anyMatch(each -> path.references().any(annotation, each::has));
    }
    // Spring's core names a constraint only to leave it out of its merging of annotations.
    return path.references()
        .any(annotation, reader -> !reader.name().startsWith("org.springframework.core."));
  }

  private static String cause(RenamedAnnotation row, String side, String otherSide, String reader) {
    return row.isPackage()
        ? "The annotations of %s* are ignored, so %s. %s reads only those of %s*. Use those."
            .formatted(side, row.effect(), reader, otherSide)
        : "@%s is ignored, so %s. %s reads only @%s. Use that one."
            .formatted(side, row.effect(), reader, otherSide);
  }

  private void check(ElementNode element, List<Verdict> dead) {
    if (CompilerCopiedAnnotations.isInAddedMember(element)) {
      return;
    }
    for (StoredAnnotation written : element.stored()) {
      for (Unread each : unread.getOrDefault(written.type(), List.of())) {
        if (written.isVisible()
            && !isReplaced(element, each)
            && !worksAnyway(CompilerCopiedAnnotations.declarationOf(element), each)) {
          boolean needsName = each.row().isPackage() || !written.type().equals(each.name());
          dead.add(
              Verdict.dead(element, written.type(), each.cause())
                  .at(CompilerCopiedAnnotations.original(element, written.type()))
                  .withSubject("@" + written.type())
                  .withDetail(needsName ? Verdict.written(written.type()) : ""));
        }
      }
    }
  }

  private boolean isReplaced(ElementNode element, Unread annotation) {
    return path.meta().isOn(element, annotation.counterpart())
        || annotation.row().substitutes().stream()
            .anyMatch(each -> path.meta().isOn(element, each));
  }

  /** The cases in which ignoring the annotation changes nothing, or is intended. */
  private boolean worksAnyway(ElementNode element, Unread annotation) {
    ClassNode owner = element.type();
    // A server that supplies the type may read it too. A library that lacks the type offers this
    // class to applications that have it.
    if (!path.has(annotation.name())
        && (owner.source().contains("WEB-INF")
            || owner.ownership() == ApplicationOrLibrary.LIBRARY)) {
      return true;
    }
    boolean spring = annotation.reader().equals(SPRING);
    return switch (Verdict.written(annotation.name())) {
      case "@Named" -> element.kind() != Kind.CLASS;
      case "@Singleton" -> path.has(KnownFrameworks.COMPONENT);
      case "@Inject" -> spring && element.kind() == Kind.CONSTRUCTOR && hasOneConstructor(owner);
      case "@PostConstruct", "@PreDestroy" -> isLifecycleMethod(element);
      // Spring's controllers go by an annotation's simple name.
      case "@Valid" ->
          element.kind() == Kind.PARAMETER
              && path.has(KnownFrameworks.COMPONENT)
              && !path.meta().isOn(owner, "org.springframework.stereotype.Service");
      default -> false;
    };
  }

  private static boolean hasOneConstructor(ClassNode type) {
    return type.members().stream()
            .filter(each -> each.kind() == Kind.CONSTRUCTOR && !each.is(AccessFlags.SYNTHETIC))
            .count()
        == 1;
  }

  private static boolean isLifecycleMethod(ElementNode element) {
    String declarer =
        element instanceof MemberNode method
            ? KnownFrameworks.LIFECYCLE_METHODS.get(method.name())
            : null;
    return declarer != null
        && element.type().selfAndSupertypes().stream()
            .anyMatch(each -> each.name().equals(declarer));
  }
}
