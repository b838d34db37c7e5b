package dev.postil.index.check.framework;

import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.StoredAnnotation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;

/**
 * Which annotation types are composed of which. It goes by the names in class files, so it also
 * knows the annotations whose types are not on the path.
 */
public final class MetaAnnotations {
  private final SortedSet<String> used;
  private final Map<String, List<String>> directCarriers = new HashMap<>();
  private final Map<String, Set<String>> carriers = new HashMap<>();

  public MetaAnnotations(ClassResolver resolver) {
    used = resolver.table().annotationTypes();
    for (String name : used) {
      ClassNode type = resolver.type(name);
      for (StoredAnnotation meta : type.stored()) {
        if (meta.isVisible()) {
          addEdge(meta.type(), name);
        }
      }
      if (type.asAnnotationType().lookupRules().repeated() instanceof ClassNode repeated) {
        addEdge(repeated.name(), name);
      }
    }
  }

  private void addEdge(String carried, String carrier) {
    directCarriers.computeIfAbsent(carried, each -> new ArrayList<>()).add(carrier);
  }

  /** The annotation types in use whose names start with this, in name order. */
  public Set<String> startingWith(String prefix) {
    return used.subSet(prefix, prefix + Character.MAX_VALUE);
  }

  /** An annotation type, the types that it meta-annotates at any depth, and their containers. */
  public Set<String> carriersOf(String annotation) {
    return carriers.computeIfAbsent(annotation, each -> carriersOf(List.of(each)));
  }

  public Set<String> carriersOf(Collection<String> annotations) {
    Set<String> found = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(annotations);
    for (String next = pending.poll(); next != null; next = pending.poll()) {
      if (found.add(next)) {
        pending.addAll(directCarriers.getOrDefault(next, List.of()));
      }
    }
    return found;
  }

  /** Whether an annotation stands on an element, directly or through a composed one. */
  public boolean isOn(ElementNode element, String annotation) {
    return anyOn(element, carriersOf(annotation));
  }

  /** Whether one of exactly these types stands on an element. */
  public static boolean anyOn(ElementNode element, Set<String> types) {
    return element.stored().stream()
        .anyMatch(each -> each.isVisible() && types.contains(each.type()));
  }
}
