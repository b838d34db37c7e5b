package dev.postil.index.check;

import static java.util.Objects.requireNonNullElse;

import dev.postil.index.model.AnnotationType;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.Node;
import dev.postil.index.model.Universe;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.Parts;
import dev.postil.index.store.RawAnnotation;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Holds each container to the annotation that names it (JLS 9.6.3). */
final class ContainerCheck {
  private static final String TARGET = "java.lang.annotation.Target";

  /** Where a type with no {@code @Target} may stand under every release of Java. */
  private static final Set<String> ALWAYS_DEFAULT =
      Set.of(
          "ANNOTATION_TYPE",
          "CONSTRUCTOR",
          "FIELD",
          "LOCAL_VARIABLE",
          "METHOD",
          "PACKAGE",
          "PARAMETER",
          "TYPE");

  private ContainerCheck() {}

  /**
   * Checks the repeatable types that are reported, and those whose containers reported classes use.
   */
  static void run(Universe universe, Collection<Flaw> flaws) {
    ClassTable table = universe.table();
    BitSet repeatable = table.users(Set.of("java.lang.annotation.Repeatable"));
    for (int id = repeatable.nextSetBit(0); id >= 0; id = repeatable.nextSetBit(id + 1)) {
      ClassNode type = universe.type(id);
      Node linked = type.asAnnotationType().facts().container();
      if (linked instanceof ClassNode container
          && container.exists()
          && table.find(type.name()) == id
          && (table.isReported(id)
              || table.users(Set.of(container.name())).stream().anyMatch(table::isReported))) {
        for (String fault : faults(type, container)) {
          flaws.add(
              Flaw.on(
                  type,
                  Flaw.Kind.BROKEN_CONTAINER,
                  "@%s, the container of @%s, %s".formatted(container.name(), type.name(), fault),
                  ""));
        }
      }
    }
  }

  private static List<String> faults(ClassNode type, ClassNode containerClass) {
    AnnotationType container = containerClass.asAnnotationType();
    List<String> faults = new ArrayList<>();
    if (!type.equals(container.facts().held())) {
      faults.add(
          "has no member %s[] value(), so looking for repeats throws AnnotationFormatError. Add that member."
              .formatted(type.name()));
    }
    for (MemberNode member : container.members().values()) {
      if (!member.name().equals("value") && !member.attributes().has(Parts.DEFAULT)) {
        faults.add(
            "has no default for %s(), so repeats do not compile, and on old ones reading it throws IncompleteAnnotationException. Give it a default."
                .formatted(member.name()));
      }
    }
    RetentionPolicy retention = type.asAnnotationType().retention();
    if (container.isKnown() && container.retention().compareTo(retention) < 0) {
      faults.add(
          "has %s retention, so repeats vanish where a single use is kept. Give it %s retention."
              .formatted(container.retention(), retention));
    }
    Set<String> surplus = surplusTargets(targets(type), targets(containerClass));
    if (container.isKnown() && !surplus.isEmpty()) {
      faults.add(
          "may stand on %s, so it carries the annotation to where that is not allowed. Narrow its @Target."
              .formatted(String.join(", ", surplus)));
    }
    return faults;
  }

  private static Set<String> surplusTargets(
      @Nullable Set<String> allowed, @Nullable Set<String> container) {
    Set<String> surplus = new TreeSet<>(requireNonNullElse(container, ALWAYS_DEFAULT));
    if (allowed == null) {
      surplus.retainAll(Set.of("TYPE_USE"));
      return surplus;
    }
    if (allowed.isEmpty()) {
      // It can stand on no element, so it is only ever written inside its container.
      return Set.of();
    }
    surplus.removeAll(allowed);
    if (allowed.contains("TYPE")) {
      surplus.remove("ANNOTATION_TYPE");
    }
    if (allowed.contains("TYPE_USE")) {
      surplus.removeAll(Set.of("TYPE", "ANNOTATION_TYPE", "TYPE_PARAMETER"));
    }
    return surplus;
  }

  private static @Nullable Set<String> targets(ClassNode type) {
    if (!(type.asAnnotationType().written(TARGET) instanceof List<?> constants)) {
      return null;
    }
    Set<String> names = new HashSet<>();
    for (Object constant : constants) {
      if (constant instanceof RawAnnotation.EnumRef target) {
        names.add(target.name());
      }
    }
    return names;
  }
}
