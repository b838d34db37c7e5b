package dev.postil.check.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The settings of a file, or of one part of a file with several. A key has one at most. */
final class Document {
  private static final Pattern ITEM = Pattern.compile("(.+)\\[0]");

  private final Map<String, Setting> byKey = new LinkedHashMap<>();

  /** Takes the settings in the order of their file, and joins the items of each list. */
  Document(List<Setting> written) {
    for (Setting setting : written) {
      byKey.merge(Keys.uniform(setting.key()), setting, Document::winner);
    }
    for (Setting first : List.copyOf(byKey.values())) {
      Matcher item = ITEM.matcher(first.key());
      if (item.matches()) {
        String key = Keys.uniform(item.group(1));
        List<String> items = new ArrayList<>();
        for (Setting next = byKey.remove(key + ".0");
            next != null;
            next = byKey.remove(key + "." + items.size())) {
          items.add(next.value());
        }
        byKey.putIfAbsent(
            key,
            new Setting(item.group(1), String.join(",", items), "", first.file(), first.line()));
      }
    }
  }

  /**
   * The setting that wins among the spellings of a key. Boot asks for the canonical spelling first.
   */
  private static Setting winner(Setting earlier, Setting later) {
    return Keys.isCanonical(earlier.key()) && !Keys.isCanonical(later.key()) ? earlier : later;
  }

  Collection<Setting> settings() {
    return byKey.values();
  }

  Optional<Setting> get(String key) {
    return Optional.ofNullable(byKey.get(Keys.uniform(key)));
  }

  /** The items of a text with commas between them. */
  static List<String> items(String list) {
    return Stream.of(list.split(",")).map(String::strip).filter(item -> !item.isEmpty()).toList();
  }
}
