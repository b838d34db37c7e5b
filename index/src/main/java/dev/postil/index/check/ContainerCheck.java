package dev.postil.index.check;

import static java.util.Objects.requireNonNullElse;

import dev.postil.index.EnumConstant;
import dev.postil.index.Finding;
import dev.postil.index.model.AnnotationDeclaration;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.StoredAttributeFlags;
import java.lang.annotation.RetentionPolicy;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Checks each container against the annotation whose {@code @Repeatable} names it (JLS 9.6.3). */
final class ContainerCheck {
  private static final String TARGET = "java.lang.annotation.Target";

  /** Where a type with no {@code @Target} may stand under every release of Java. */
  private static final Set<String> DEFAULT_TARGETS =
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
  static void run(ClassResolver resolver, Collection<Finding> findings) {
    ClassTable table = resolver.table();
    BitSet repeatable = table.users(Set.of("java.lang.annotation.Repeatable"));
    for (int id = repeatable.nextSetBit(0); id >= 0; id = repeatable.nextSetBit(id + 1)) {
      ClassNode type = resolver.type(id);
      ElementNode linked = type.asAnnotationType().lookupRules().container();
      if (linked instanceof ClassNode container
          && container.exists()
          && table.find(type.name()) == id
          && (table.isReported(id)
              || table.users(Set.of(container.name())).stream().anyMatch(table::isReported))) {
        for (Map.Entry<String, String> defect : defects(type, container).entrySet()) {
          findings.add(
              Findings.on(
                  type,
                  Finding.Rule.BROKEN_CONTAINER,
                  defect.getKey(),
                  "@%s, the container of @%s, %s"
                      .formatted(container.name(), type.name(), defect.getValue()),
                  ""));
        }
      }
    }
  }

  /** The messages, keyed by the member or meta-annotation of the container that is at fault. */
  private static Map<String, String> defects(ClassNode type, ClassNode containerClass) {
    AnnotationDeclaration container = containerClass.asAnnotationType();
    Map<String, String> defects = new LinkedHashMap<>();
    if (!type.equals(container.lookupRules().repeated())) {
      defects.put(
          "value()",
          "has no member %s[] value(), so looking for repeats throws AnnotationFormatError. Add that member."
              .formatted(type.name()));
    }
    for (MemberNode member : container.members().values()) {
      if (!member.name().equals("value")
          && !member.attributes().has(StoredAttributeFlags.DEFAULT)) {
        defects.put(
            member.name() + "()",
            "has no default for %s(), so repeats do not compile, and on old ones reading it throws IncompleteAnnotationException. Give it a default."
                .formatted(member.name()));
      }
    }
    RetentionPolicy retention = type.asAnnotationType().retention();
    if (container.isKnown() && container.retention().compareTo(retention) < 0) {
      defects.put(
          "@Retention",
          "has %s retention, so repeats vanish where a single use is kept. Give it %s retention."
              .formatted(container.retention(), retention));
    }
    Set<String> extra = extraTargets(targets(type), targets(containerClass));
    if (container.isKnown() && !extra.isEmpty()) {
      defects.put(
          "@Target",
          "may stand on %s, so it carries the annotation to where that is not allowed. Narrow its @Target."
              .formatted(String.join(", ", extra)));
    }
    return defects;
  }

  private static Set<String> extraTargets(
      @Nullable Set<String> allowed, @Nullable Set<String> container) {
    Set<String> extra = new TreeSet<>(requireNonNullElse(container, DEFAULT_TARGETS));
    if (allowed == null) {
      extra.retainAll(Set.of("TYPE_USE"));
      return extra;
    }
    if (allowed.isEmpty()) {
      // It can stand on no element, so it is only ever written inside its container.
      return Set.of();
    }
    extra.removeAll(allowed);
    if (allowed.contains("TYPE")) {
      extra.remove("ANNOTATION_TYPE");
    }
    if (allowed.contains("TYPE_USE")) {
      extra.removeAll(Set.of("TYPE", "ANNOTATION_TYPE", "TYPE_PARAMETER"));
    }
    return extra;
  }

  private static @Nullable Set<String> targets(ClassNode type) {
    if (!(type.asAnnotationType().written(TARGET) instanceof List<?> constants)) {
      return null;
    }
    Set<String> names = new HashSet<>();
    for (Object constant : constants) {
      if (constant instanceof EnumConstant target) {
        names.add(target.name());
      }
    }
    return names;
  }
}
