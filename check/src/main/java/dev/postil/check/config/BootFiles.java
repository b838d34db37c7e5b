package dev.postil.check.config;

import dev.postil.check.config.Layers.Position;
import dev.postil.check.config.Layers.Rank;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Resource;
import dev.postil.index.model.ClassNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
  private static final int MAX_FILES = 500;

  /** A file's name, split where Boot puts a profile into it. */
  private record Stem(String start, String end, String format) {}

  /**
   * A document that has been read, or the start of the search.
   *
   * @param files the imports that lead to it, and last its own file
   * @param imports the settings that name what it imports
   */
  private record Source(
      Position position, List<Resource> files, List<String> profiles, List<Setting> imports) {}

  private final ClassPath path;
  private final Layers layers;
  private final List<String> names;

  /** Each file that has been read, with the profiles that it was read for. */
  private final Set<Map.Entry<Resource, List<String>>> seen = new HashSet<>();

  private BootFiles(ClassPath path, Layers layers, List<String> names) {
    this.path = path;
    this.layers = layers;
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
    new BootFiles(path, layers, names)
        .readImports(
            new Source(new Position(Rank.APPLICATION_FILE), List.of(), ALL_PROFILES, locations));
    if (path.has("org.springframework.cloud.bootstrap.BootstrapApplicationListener")) {
      BootFiles bootstrap = new BootFiles(path, layers, List.of("bootstrap"));
      bootstrap.readImports(
          new Source(new Position(Rank.BOOTSTRAP_FILE), List.of(), ALL_PROFILES, defaults));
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

  /**
   * Reads the files that a document imports. Boot reads a file once, for the importer that has the
   * highest precedence.
   */
  private void readImports(Source importer) {
    List<Source> read = new ArrayList<>();
    for (Setting named : importer.imports()) {
      // Commas part groups of locations. In a group, profiles' files override all plain ones.
      for (String group : Document.items(layers.location(named).orElse(""))) {
        Resource from =
            importer.files().isEmpty() ? null : importer.files().get(importer.files().size() - 1);
        List<Stem> stems =
            Stream.of(group.split(";"))
                .flatMap(location -> stems(location.strip(), named, from).stream())
                .toList();
        stems.forEach(stem -> readFile(stem, "", importer, read));
        stems.forEach(
            stem -> profilesOf(stem).forEach(profile -> readFile(stem, profile, importer, read)));
      }
    }
    Collections.reverse(read);
    read.forEach(this::readImports);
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
      String folder = Locations.normalize(name) + "/";
      if (!optional
          && folder.length() > 1
          && path.resources().all().stream().noneMatch(each -> each.name().startsWith(folder))) {
        layers.missing(named);
      }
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

  private void readFile(Stem stem, String profile, Source importer, List<Source> read) {
    List<Resource> copies =
        path.resources()
            .named(stem.start() + (profile.isEmpty() ? "" : "-" + profile) + stem.end());
    if (copies.isEmpty()) {
      return;
    }
    Resource file = copies.get(0);
    List<String> profiles = Layers.both(importer.profiles(), List.of(profile));
    if (importer.files().contains(file)
        || seen.contains(Map.entry(file, ALL_PROFILES))
        || !seen.add(Map.entry(file, profiles))
        || (stem.format().equals("xml") && new XmlParser(file).hasSpringRoot())) {
      return;
    }
    if (seen.size() > MAX_FILES) {
      layers.badInput(
          file.location() + " is over the limit of " + MAX_FILES + " application files");
      return;
    }
    copies.stream()
        .skip(1)
        .filter(this::isOfAnotherApplication)
        .forEach(copy -> layers.doubt(copy.location() + " is hidden by " + file.location()));
    List<Resource> files = Stream.concat(importer.files().stream(), Stream.of(file)).toList();
    for (Document document : layers.read(file, stem.format(), StandardCharsets.ISO_8859_1, true)) {
      List<String> active = activation(document, profiles);
      Position position = importer.position().child(read.size());
      layers.add(position, document, active);
      List<Setting> imports =
          document
              .get("spring.config.import")
              .map(named -> named.withProfile(active.get(0)))
              .stream()
              .toList();
      read.add(new Source(position, files, active, imports));
    }
  }

  /**
   * Whether a file belongs to another application on the path. Such a copy applies when its own
   * application starts.
   */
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
