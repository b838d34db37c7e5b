package dev.postil.check;

import dev.postil.check.path.ClassPath;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The application's uses of {@code @SuppressPostil}, and which of them have accepted a finding. */
final class Suppressions {
  /** One rule that is named on an element. */
  record Suppression(String id, ElementNode element, String annotation, String rule) {}

  private static final String NAME = "SuppressPostil";

  private final ClassPath path;
  private final Map<String, List<Suppression>> byElement = new HashMap<>();
  private final Set<Suppression> unused = new LinkedHashSet<>();

  Suppressions(ClassPath path) {
    this.path = path;
    if (path.queries().resolver().table().annotationTypes().stream()
        .anyMatch(type -> type.contains(NAME))) {
      Stream.concat(path.own().stream(), path.ownPackages().stream())
          .forEach(type -> WrittenAnnotation.in(type).forEach(this::add));
    }
  }

  private void add(WrittenAnnotation written) {
    for (StoredAnnotation stored : suppressionsIn(written.stored()).toList()) {
      for (Object rule : items(stored).toList()) {
        Suppression suppression =
            new Suppression(
                written.id(),
                written.element(),
                stored.type(),
                rule.toString().strip().toLowerCase(Locale.ROOT));
        unused.add(suppression);
        Stream.concat(Stream.of(written.id()), written.places().stream().map(ElementNode::id))
            .distinct()
            .forEach(
                id -> byElement.computeIfAbsent(id, absent -> new ArrayList<>()).add(suppression));
      }
    }
  }

  /**
   * The suppressions that an annotation is or contains. A container's type need not be on the path,
   * so it is known by what it holds.
   */
  private static Stream<StoredAnnotation> suppressionsIn(StoredAnnotation stored) {
    return Stream.concat(
            Stream.of(stored),
            items(stored)
                .filter(StoredAnnotation.class::isInstance)
                .map(StoredAnnotation.class::cast))
        .filter(each -> ("." + each.type().replace('$', '.')).endsWith("." + NAME));
  }

  private static Stream<?> items(StoredAnnotation stored) {
    Object value = stored.values().get("value");
    return value instanceof List<?> items ? items.stream() : Stream.ofNullable(value);
  }

  /** Whether a rule is suppressed on an element or around it. Those suppressions count as used. */
  boolean accept(String rule, ElementNode element) {
    boolean accepted = false;
    Set<ElementNode> seen = new HashSet<>();
    for (ElementNode at = element;
        !byElement.isEmpty() && at != null && seen.add(at);
        at = around(at)) {
      for (Suppression each : byElement.getOrDefault(at.id(), List.of())) {
        if (each.rule().equalsIgnoreCase(rule)) {
          unused.remove(each);
          accepted = true;
        }
      }
    }
    return accepted;
  }

  private @Nullable ElementNode around(ElementNode element) {
    StoredClass record = element instanceof ClassNode type ? type.record() : null;
    if (record == null) {
      return element.parent();
    }
    String outer = record.classAround();
    if (outer == null) {
      return path.type(Descriptors.packageOf(record.name()) + ".package-info");
    }
    return path.type(outer).members().stream()
        .filter(method -> (method.name() + method.descriptor()).equals(record.enclosingMethod()))
        .map(ElementNode.class::cast)
        .findFirst()
        .orElse(path.type(outer));
  }

  List<Suppression> unused() {
    return List.copyOf(unused);
  }
}
