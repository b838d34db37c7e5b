package dev.postil.check.config;

import dev.postil.check.model.Application;
import dev.postil.check.path.Resource;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settings in the order of their precedence, and the reasons why some may be missing. */
final class Layers {
  /** Where settings come from. A later one overrides an earlier one. */
  enum Rank {
    PLACEHOLDER_FILE,
    DEFAULT,
    PROPERTY_SOURCE,
    BOOTSTRAP_FILE,
    APPLICATION_FILE,
    SYSTEM_PROPERTY,
    ARGUMENT
  }

  /** A place in the order of precedence. Each import stands just above what imports it. */
  record Position(Rank rank, List<Integer> steps) implements Comparable<Position> {
    Position(Rank rank) {
      this(rank, List.of());
    }

    Position child(int index) {
      return new Position(rank, Stream.concat(steps.stream(), Stream.of(index)).toList());
    }

    @Override
    public int compareTo(Position other) {
      return rank != other.rank
          ? rank.compareTo(other.rank)
          : Arrays.compare(steps.toArray(Integer[]::new), other.steps.toArray(Integer[]::new));
    }
  }

  private record Ranked(Position position, Setting setting) {}

  private final Application app;
  private final Map<String, List<Ranked>> byKey = new LinkedHashMap<>();
  private final Set<String> doubts = new LinkedHashSet<>();

  Layers(Application app) {
    this.app = app;
  }

  /** Adds a setting, which overrides the earlier ones of its rank. */
  void add(Rank rank, Setting setting) {
    add(new Position(rank), setting);
  }

  private void add(Position position, Setting setting) {
    byKey
        .computeIfAbsent(Keys.uniform(setting.key()), absent -> new ArrayList<>(1))
        .add(new Ranked(position, setting));
  }

  void add(Position position, Document document, List<String> profiles) {
    for (String profile : profiles) {
      document.settings().forEach(setting -> add(position, setting.withProfile(profile)));
    }
  }

  /** The keys in their uniform spelling. */
  Set<String> keys() {
    return byKey.keySet();
  }

  /** The winning setting of each profile, with placeholders resolved. */
  List<Setting> settings(String uniformKey) {
    Map<String, Setting> winners = winners(uniformKey);
    Map<String, Setting> resolved = new LinkedHashMap<>();
    Set<String> profiles = new LinkedHashSet<>();
    winners.forEach((profile, winner) -> resolved.put(profile, resolve(winner, profiles)));
    Setting common = winners.get("");
    if (common != null) {
      // A setting for all profiles differs between them if a key that it refers to does.
      String usual = resolve(common, profiles).value();
      for (String profile : List.copyOf(profiles)) {
        Setting variant = resolve(common.withProfile(profile), profiles);
        if (!variant.value().equals(usual)) {
          resolved.putIfAbsent(profile, variant);
        }
      }
    }
    return List.copyOf(resolved.values());
  }

  private Map<String, Setting> winners(String uniformKey) {
    Map<String, Setting> winners = new LinkedHashMap<>();
    byKey.getOrDefault(uniformKey, List.of()).stream()
        .sorted(Comparator.comparing(Ranked::position))
        .map(Ranked::setting)
        .forEach(
            setting -> {
              if (setting.profile().isEmpty()) {
                winners.clear();
              }
              winners.put(setting.profile(), setting);
            });
    return winners;
  }

  /** Resolves placeholders, and collects the profiles under which their keys are set. */
  private Setting resolve(Setting setting, Set<String> profiles) {
    return setting.withValue(
        Placeholders.resolve(
            setting.value(),
            key -> {
              Map<String, Setting> winners = winners(Keys.uniform(key));
              profiles.addAll(winners.keySet());
              return Optional.ofNullable(winners.getOrDefault(setting.profile(), winners.get("")))
                  .filter(found -> Keys.isCanonical(key) || found.key().equals(key))
                  .map(Setting::value);
            }));
  }

  /**
   * The text of a setting that names files, with what is known so far and with defaults. If it
   * depends on the environment, that is a doubt.
   */
  Optional<String> location(Setting named) {
    Setting resolved = resolve(named, new HashSet<>());
    if (!resolved.isLiteral()) {
      doubt(named.place() + " names a file by a placeholder");
    }
    return resolved.defaultValue();
  }

  /** The documents of a file in the format that {@code extension} names; none if it is bad. */
  List<Document> read(Resource file, String extension, Charset charset, boolean asBoot) {
    try {
      return switch (extension) {
        case "yml", "yaml" -> YamlParser.parse(file);
        case "xml" -> List.of(entries(new XmlParser(file).parse()));
        default -> PropertiesParser.parse(file, charset, asBoot);
      };
    } catch (UnreadableFileException e) {
      badInput(Objects.requireNonNull(e.getMessage()));
      return List.of();
    }
  }

  /** The XML format of {@link Properties}. */
  private static Document entries(XmlElement root) {
    String file = root.file().location();
    return new Document(
        root.children().stream()
            .filter(each -> each.name().equals("entry"))
            .map(each -> new Setting(each.attribute("key"), each.text(), "", file, each.line()))
            .toList());
  }

  static String extension(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** Each pair of an outer and an inner profile. An empty one stands for all profiles. */
  static List<String> both(List<String> outer, List<String> inner) {
    return inner.isEmpty()
        ? outer
        : outer.stream().flatMap(one -> inner.stream().map(other -> both(one, other))).toList();
  }

  private static String both(String one, String other) {
    if (one.isEmpty() || other.isEmpty() || one.equals(other)) {
      return one.isEmpty() ? other : one;
    }
    return Stream.of(one, other)
        .map(each -> each.contains("|") ? "(" + each + ")" : each)
        .collect(Collectors.joining(" & "));
  }

  void doubt(String why) {
    doubts.add(why);
  }

  void badInput(String message) {
    doubt(message);
    app.notice(message);
  }

  /** The name is a value from a configuration file, so only its place is given. */
  void missing(Setting named) {
    badInput(named.place() + " names a configuration file that is not on the path");
  }

  List<String> doubts() {
    return List.copyOf(doubts);
  }
}
