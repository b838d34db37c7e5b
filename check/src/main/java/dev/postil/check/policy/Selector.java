package dev.postil.check.policy;

import dev.postil.Search;
import dev.postil.check.names.ElementWords;
import dev.postil.check.names.ValueCondition;
import dev.postil.check.settings.Exclusion;
import dev.postil.check.settings.YamlValue;
import dev.postil.index.IndexedElement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A policy's {@code select}: the names and filters of the command {@code find}.
 *
 * @param packages empty for all
 * @param modifiers an element needs one from each of these lists
 */
public record Selector(
    List<String> annotations,
    Search search,
    List<IndexedElement.Kind> kinds,
    List<Exclusion> packages,
    List<ValueCondition> where,
    List<String> within,
    List<String> without,
    List<List<String>> modifiers,
    List<String> noModifiers) {
  private static final List<String> KEYS =
      List.of(
          "annotation",
          "kind",
          "in",
          "where",
          "within",
          "without",
          "modifier",
          "no-modifier",
          "meta",
          "hierarchy",
          "enclosing");

  static Selector of(YamlValue select) {
    Map<String, YamlValue> keys = select.entries("filter", KEYS, false);
    List<String> annotations = names(keys.get("annotation"));
    if (annotations.isEmpty()) {
      throw select.error("select needs an annotation");
    }
    Search search = Search.standard();
    search = flag(keys.get("meta"), true) ? search.withMetaAnnotations() : search;
    search = flag(keys.get("hierarchy"), true) ? search.withHierarchy() : search;
    search = flag(keys.get("enclosing"), false) ? search.withEnclosingElements() : search;
    return new Selector(
        annotations,
        search,
        parts(keys.get("kind"))
            .map(kind -> ElementWords.kind(kind.oneOf("kind", ElementWords.KINDS)).orElseThrow())
            .toList(),
        parts(keys.get("in")).map(Exclusion::of).toList(),
        items(keys.get("where")).map(Selector::condition).toList(),
        names(keys.get("within")),
        names(keys.get("without")),
        items(keys.get("modifier")).map(Selector::modifiers).toList(),
        modifiers(keys.get("no-modifier")));
  }

  private static ValueCondition condition(YamlValue item) {
    return ValueCondition.parse(item.text())
        .orElseThrow(() -> item.error("where takes MEMBER=VALUE, not '" + item.text() + "'"));
  }

  private static List<String> modifiers(@Nullable YamlValue value) {
    return parts(value).map(each -> each.oneOf("modifier", ElementWords.MODIFIERS)).toList();
  }

  static List<String> names(@Nullable YamlValue value) {
    List<String> names =
        parts(value).map(name -> name.text().replaceFirst("^@", "")).distinct().toList();
    if (value != null && (names.isEmpty() || names.contains(""))) {
      throw value.error("the name of an annotation is missing");
    }
    return names;
  }

  static boolean flag(@Nullable YamlValue value, boolean otherwise) {
    return value == null
        ? otherwise
        : List.of("true", "yes")
            .contains(value.oneOf("value", List.of("true", "false", "yes", "no")));
  }

  private static Stream<YamlValue> items(@Nullable YamlValue value) {
    return value == null ? Stream.empty() : value.items().stream();
  }

  /**
   * Splits an item at its commas. As on the command line, one item may hold several with commas
   * between.
   */
  private static Stream<YamlValue> parts(@Nullable YamlValue value) {
    return items(value).flatMap(item -> item.splitAtCommas().stream());
  }

  /** Whether an element is in the packages, and has the modifiers. */
  boolean admits(IndexedElement element, String className) {
    return (packages.isEmpty() || packages.stream().anyMatch(each -> each.covers(className)))
        && modifiers.stream().allMatch(wanted -> ElementWords.hasModifier(element, wanted))
        && !ElementWords.hasModifier(element, noModifiers);
  }
}
