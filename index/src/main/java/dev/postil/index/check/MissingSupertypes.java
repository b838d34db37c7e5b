package dev.postil.index.check;

import dev.postil.index.model.ClassNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Finds a supertype that is not on the path, and so keeps a class from loading. */
final class MissingSupertypes {
  private final Map<ClassNode, Optional<ClassNode>> known = new HashMap<>();

  /** Each class is visited once, however many are asked about. */
  Optional<ClassNode> of(ClassNode type) {
    Deque<ClassNode> below = new ArrayDeque<>();
    if (known.putIfAbsent(type, Optional.empty()) == null) {
      below.push(type);
    }
    while (!below.isEmpty()) {
      ClassNode current = below.element();
      Optional<ClassNode> unvisited =
          current.supertypes().stream().filter(each -> !known.containsKey(each)).findFirst();
      if (unvisited.isPresent()) {
        known.put(unvisited.get(), Optional.empty());
        below.push(unvisited.get());
      } else {
        known.put(below.pop(), amongSupertypes(current));
      }
    }
    return known.getOrDefault(type, Optional.empty());
  }

  private Optional<ClassNode> amongSupertypes(ClassNode type) {
    return type.supertypes().stream()
        .filter(each -> !each.exists())
        .findFirst()
        .or(
            () ->
                type.supertypes().stream()
                    .flatMap(each -> known.getOrDefault(each, Optional.empty()).stream())
                    .findFirst());
  }
}
