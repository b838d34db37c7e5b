package dev.postil.check;

import dev.postil.index.check.framework.CompilerCopiedAnnotations;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.TypeUseNode;
import dev.postil.index.store.StoredAnnotation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An annotation as the source has it, with the copies that the compiler made of it.
 *
 * @param id the id of the element in the source
 * @param places the elements that carry it in the class file
 */
record WrittenAnnotation(String id, StoredAnnotation stored, List<ElementNode> places) {
  /** The name of an internal property has its module's name in the middle. */
  private static final Pattern KOTLIN_PROPERTY =
      Pattern.compile("(?:get)?(.)([^$]*)(?:\\$.*)?\\$annotations");

  /** The annotations of a class in outline order, with repeats taken out of their containers. */
  static List<WrittenAnnotation> in(ClassNode type) {
    Map<String, WrittenAnnotation> found = new LinkedHashMap<>();
    for (ElementNode element : type.annotatedElements()) {
      String property = kotlinProperty(element);
      if (property == null && CompilerCopiedAnnotations.isInAddedMember(element)) {
        continue;
      }
      Map<String, Integer> repeats = new HashMap<>();
      for (StoredAnnotation stored : unpacked(element)) {
        ElementNode original = CompilerCopiedAnnotations.original(element, stored.type());
        String id = property != null ? property : original.id();
        String key =
            id
                + innerPosition(element)
                + stored.type()
                + repeats.merge(stored.type(), 1, Integer::sum);
        found
            .computeIfAbsent(key, absent -> new WrittenAnnotation(id, stored, new ArrayList<>(1)))
            .places()
            .add(element);
      }
    }
    return List.copyOf(found.values());
  }

  /**
   * The steps from a declaration's type to an annotated part of it. Empty for a declaration, and
   * for the copy on its type (JLS 9.7.4).
   */
  private static String innerPosition(ElementNode element) {
    int step = element instanceof TypeUseNode use ? use.position().indexOf('/') : -1;
    return step < 0 ? "" : ((TypeUseNode) element).position().substring(step);
  }

  /** The id of the property whose annotations Kotlin keeps on this synthetic method. */
  private static @Nullable String kotlinProperty(ElementNode element) {
    Matcher name =
        KOTLIN_PROPERTY.matcher(element instanceof MemberNode member ? member.name() : "");
    return name.matches()
        ? element.type().name() + "#" + name.group(1).toLowerCase(Locale.ROOT) + name.group(2)
        : null;
  }

  private static List<StoredAnnotation> unpacked(ElementNode element) {
    List<StoredAnnotation> all = new ArrayList<>();
    for (StoredAnnotation stored : element.stored()) {
      ClassNode type = element.type().resolver().type(stored.type());
      if (type.asAnnotationType().lookupRules().repeated() instanceof ClassNode repeated
          && (repeated.asAnnotationType().isRuntime() || !type.asAnnotationType().isRuntime())
          && stored.values().get("value") instanceof List<?> repeats) {
        repeats.stream()
            .filter(StoredAnnotation.class::isInstance)
            .forEach(each -> all.add((StoredAnnotation) each));
      } else {
        all.add(stored);
      }
    }
    return all;
  }

  ElementNode element() {
    return places.get(0);
  }

  ClassNode type() {
    return element().type().resolver().type(stored.type());
  }
}
