package dev.postil.check.config;

import dev.postil.check.config.Layers.Rank;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Resource;
import dev.postil.index.model.ClassNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads Spring Boot's application files and their imports, in Boot's order of precedence. */
final class BootFiles {
  /** A later one overrides an earlier one. */
  private static final List<String> EXTENSIONS = List.of("yaml", "yml", "xml", "properties");

  private static final List<String> ALL_PROFILES = List.of("");
  private static final Pattern HINT = Pattern.compile("(.*)\\[(?:\\.|extension=\\.?)(\\w+)]");
  private static final int MAX_IMPORT_DEPTH = 100;

  /** A file's name, split where Boot puts a profile into it. */
  private record Stem(String start, String end, String format) {}

  private final ClassPath path;
  private final Layers layers;
  private final Rank rank;
  private final List<String> names;
  private final Set<List<Object>> seen = new HashSet<>();
  private final Set<Resource> open = new HashSet<>();

  private BootFiles(ClassPath path, Layers layers, Rank rank, List<String> names) {
    this.path = path;
    this.layers = layers;
    this.rank = rank;
    this.names = names;
  }

  /** Reads the files at the default locations, or at those that the code has set. */
  static void read(ClassPath path, Layers layers) {
    if (path.has("org.springframework.context.ApplicationContext")
        && !path.has("org.springframework.boot.SpringApplication")) {
      return;
    }
    List<Setting> locations = new ArrayList<>(layers.settings("spring.config.location"));
    if (locations.isEmpty()) {
      locations.add(new Setting("", "optional:classpath:/;optional:classpath:/config/", "", "", 0));
    }
    List<Setting> defaults = List.copyOf(locations);
    locations.addAll(layers.settings("spring.config.additionallocation"));
    locations.addAll(layers.settings("spring.config.import"));
    List<String> names =
        Document.items(
            layers.settings("spring.config.name").stream()
                .findFirst()
                .flatMap(layers::location)
                .orElse("application"));
    BootFiles files = new BootFiles(path, layers, Rank.APPLICATION_FILE, names);
    locations.forEach(each -> files.readLocations(each, null, ALL_PROFILES));
    if (path.has("org.springframework.cloud.bootstrap.BootstrapApplicationListener")) {
      BootFiles bootstrap = new BootFiles(path, layers, Rank.BOOTSTRAP_FILE, List.of("bootstrap"));
      defaults.forEach(each -> bootstrap.readLocations(each, null, ALL_PROFILES));
      if (!bootstrap.seen.isEmpty()
          || path.has("org.springframework.cloud.bootstrap.marker.Marker")) {
        doubtLocators(path, layers);
      }
    }
  }

  private static void doubtLocators(ClassPath path, Layers layers) {
    ClassNode locator =
        path.type("org.springframework.cloud.bootstrap.config.PropertySourceLocator");
    path.concrete(locator).stream()
        .findFirst()
        .ifPresent(type -> layers.doubt(Names.of(type) + " may fetch settings from a server"));
  }

  /** Commas part groups of locations. In a group, profiles' files override all plain ones. */
  private void readLocations(Setting named, @Nullable Resource importer, List<String> profiles) {
    List<List<Stem>> groups = new ArrayList<>();
    for (String group : Document.items(layers.location(named).orElse(""))) {
      groups.add(
          Stream.of(group.split(";"))
              .flatMap(location -> stems(location.strip(), named, importer).stream())
              .toList());
    }
    for (List<Stem> group : groups) {
      group.forEach(stem -> readFile(stem.start() + stem.end(), stem, profiles));
      for (Stem stem : group) {
        for (String profile : profilesOf(stem)) {
          String name = stem.start() + "-" + profile + stem.end();
          readFile(name, stem, Layers.both(profiles, List.of(profile)));
        }
      }
    }
  }

  private List<Stem> stems(String written, Setting named, @Nullable Resource importer) {
    boolean optional = written.startsWith("optional:");
    String location = written.substring(optional ? "optional:".length() : 0);
    boolean onPath =
        location.startsWith("classpath:")
            || !(Locations.hasPrefix(location) || (importer != null && location.startsWith("/")));
    if (!onPath) {
      // An optional file outside is the deployment's affair, as the environment is.
      if (!location.matches("(file:|configtree:|env:|/).*")) {
        layers.doubt(named.place() + " imports settings from a server");
      } else if (!optional) {
        layers.doubt(named.place() + " imports settings from outside the path");
      }
      return List.of();
    }
    String name =
        location.startsWith("classpath:")
            ? location.substring("classpath:".length())
            : (importer == null ? "" : Locations.folderOf(importer.name())) + location;
    List<Stem> stems = new ArrayList<>();
    if (name.isEmpty() || name.endsWith("/")) {
      for (String each : names) {
        String start = Locations.normalize(name + each);
        EXTENSIONS.forEach(extension -> stems.add(new Stem(start, "." + extension, extension)));
      }
      return stems;
    }
    Matcher hint = HINT.matcher(name);
    String file = Locations.normalize(hint.matches() ? hint.group(1) : name);
    int dot = hint.matches() || !file.contains(".") ? file.length() : file.lastIndexOf('.');
    String format = hint.matches() ? hint.group(2) : Layers.extension(file);
    if (!optional && path.resources().named(file).isEmpty()) {
      layers.missing(named);
    }
    return List.of(new Stem(file.substring(0, dot), file.substring(dot), format));
  }

  private Set<String> profilesOf(Stem stem) {
    String start = stem.start() + "-";
    Set<String> profiles = new TreeSet<>();
    for (Resource each : path.resources().all()) {
      String name = each.name();
      int end = name.length() - stem.end().length();
      if (name.startsWith(start) && name.endsWith(stem.end()) && end > start.length()) {
        profiles.add(name.substring(start.length(), end));
      }
    }
    profiles.removeIf(profile -> profile.contains("/"));
    return profiles;
  }

  private void readFile(String name, Stem stem, List<String> profiles) {
    List<Resource> copies = path.resources().named(name);
    if (copies.isEmpty()) {
      return;
    }
    Resource file = copies.get(0);
    // Boot reads a file once, and one that is not the XML form of properties stops it from
    // starting.
    if (open.contains(file)
        || seen.contains(List.of(file, ALL_PROFILES))
        || !seen.add(List.of(file, profiles))
        || (stem.format().equals("xml") && new XmlParser(file).hasSpringRoot())) {
      return;
    }
    if (open.size() == MAX_IMPORT_DEPTH) {
      layers.badInput(file.location() + " is over the limit of " + open.size() + " nested imports");
      return;
    }
    copies.stream()
        .skip(1)
        .filter(this::isOfAnotherApplication)
        .forEach(copy -> layers.doubt(copy.location() + " is hidden by " + file.location()));
    open.add(file);
    for (Document document : layers.read(file, stem.format(), StandardCharsets.ISO_8859_1, true)) {
      List<String> active = activation(document, profiles);
      layers.add(rank, document, active);
      document
          .get("spring.config.import")
          .ifPresent(named -> readLocations(named.withProfile(active.get(0)), file, active));
    }
    open.remove(file);
  }

  /** Such a copy applies when its own application starts. */
  private boolean isOfAnotherApplication(Resource copy) {
    return copy.isOwn()
        && path.uses("org.springframework.boot.SpringBootConfiguration").stream()
            .anyMatch(use -> use.owner().source().equals(copy.source()));
  }

  private static List<String> activation(Document document, List<String> outer) {
    List<String> profiles =
        document
            .get("spring.config.activate.on-profile")
            .or(() -> document.get("spring.profiles"))
            .map(setting -> Document.items(setting.value()))
            .orElse(List.of());
    List<String> platform =
        document.get("spring.config.activate.on-cloud-platform").stream()
            .map(setting -> "cloud platform " + setting.value())
            .toList();
    return Layers.both(Layers.both(outer, profiles), platform);
  }
}
