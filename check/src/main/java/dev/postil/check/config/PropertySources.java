package dev.postil.check.config;

import dev.postil.check.config.Layers.Position;
import dev.postil.check.config.Layers.Rank;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Resource;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.model.ClassNode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the files that {@code @PropertySource} and XML's placeholder configurers name. */
final class PropertySources {
  private static final String ANNOTATIONS = "org.springframework.context.annotation.";
  private static final String PROPERTY_SOURCE = ANNOTATIONS + "PropertySource";
  private static final String CONFIGURER =
      "org.springframework.beans.factory.config.PlaceholderConfigurerSupport";

  private final ClassPath path;
  private final XmlFiles xml;
  private final Layers layers;

  PropertySources(Application app, Layers layers) {
    this.path = app.classPath();
    this.xml = XmlFiles.of(app);
    this.layers = layers;
  }

  void read() {
    for (ClassNode type : path.annotatedWith(PROPERTY_SOURCE)) {
      if (!path.isOwn(type)) {
        path.on(type, PROPERTY_SOURCE).forEach(this::readLibrarySource);
      }
    }
    path.uses(PROPERTY_SOURCE).forEach(this::readSource);
    for (Resource file : xml.springFiles()) {
      xml.parse(file)
          .ifPresentOrElse(
              root -> readXml(root, List.of("")),
              () -> layers.doubt(file.location() + " cannot be parsed"));
    }
  }

  /**
   * Reads a library's property source. It is not known here whether a library's class is a bean, so
   * its keys only may be set.
   */
  private void readLibrarySource(Use use) {
    use.strings("value").stream()
        .flatMap(location -> xml.locate(location, null).orElse(List.of()).stream())
        .flatMap(file -> documents(file, use).stream())
        .flatMap(document -> document.settings().stream())
        .forEach(setting -> layers.add(Rank.PROPERTY_SOURCE, setting.uncertain()));
  }

  private void readSource(Use use) {
    List<String> profiles =
        Layers.both(
            List.of(""),
            path.on(use.element(), ANNOTATIONS + "Profile").stream()
                .flatMap(profile -> profile.strings("value").stream())
                .toList());
    for (String location : use.strings("value")) {
      Setting named = new Setting("", location, "", "@PropertySource on " + use.owner().name(), 0);
      for (Resource file : files(named, use.flag("ignoreResourceNotFound"))) {
        documents(file, use)
            .forEach(each -> layers.add(new Position(Rank.PROPERTY_SOURCE), each, profiles));
      }
    }
  }

  /**
   * The documents of a property source. Without a factory, Spring reads even a YAML file as
   * properties.
   */
  private List<Document> documents(Resource file, Use use) {
    String extension = Layers.extension(file.name());
    boolean hasFactory =
        !List.of("", "org.springframework.core.io.support.PropertySourceFactory")
            .contains(use.string("factory"));
    String format = hasFactory || extension.equals("xml") ? extension : "properties";
    return layers.read(file, format, charset(use.string("encoding")), false);
  }

  private static Charset charset(String name) {
    try {
      return name.isEmpty() ? StandardCharsets.ISO_8859_1 : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      // Keys are ASCII, so they are still found.
      return StandardCharsets.ISO_8859_1;
    }
  }

  private void readXml(XmlElement beans, List<String> outer) {
    List<String> profiles =
        Layers.both(outer, Document.items(beans.attribute("profile").replaceAll("[; ]", ",")));
    List<XmlElement> children = beans.children();
    // The first configurer that knows a key resolves it.
    for (int at = children.size() - 1; at >= 0; at--) {
      XmlElement child = children.get(at);
      switch (child.springName()) {
        case "beans:beans" -> readXml(child, profiles);
        case "context:property-placeholder" ->
            readPlaceholderFiles(
                child,
                child.attribute("location"),
                child.attribute("ignore-resource-not-found"),
                profiles);
        case "beans:bean" -> {
          if (Types.isA(path.type(child.attribute("class")), CONFIGURER)) {
            readPlaceholderFiles(
                child,
                property(child, "location") + "," + property(child, "locations"),
                property(child, "ignoreResourceNotFound"),
                profiles);
          }
        }
        default -> {}
      }
    }
  }

  /** The texts that a bean's property is set to, joined by commas. */
  private static String property(XmlElement bean, String name) {
    return Stream.concat(
            Stream.of(bean.attribute("p:" + name)),
            bean.children().stream()
                .filter(child -> child.attribute("name").equals(name))
                .flatMap(XmlElement::descendants)
                .map(each -> each.name().equals("value") ? each.text() : each.attribute("value")))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(","));
  }

  private void readPlaceholderFiles(
      XmlElement element, String locations, String optional, List<String> profiles) {
    for (String location : Document.items(locations)) {
      Setting named = new Setting("", location, "", element.file().location(), element.line());
      for (Resource file : files(named, Boolean.parseBoolean(optional))) {
        String format = file.name().endsWith(".xml") ? "xml" : "properties";
        layers
            .read(file, format, charset(element.attribute("file-encoding")), false)
            .forEach(
                document -> layers.add(new Position(Rank.PLACEHOLDER_FILE), document, profiles));
      }
    }
  }

  private List<Resource> files(Setting named, boolean optional) {
    if (optional && named.value().startsWith("file:")) {
      return List.of();
    }
    String location = layers.location(named).orElse(null);
    if (location == null) {
      return List.of();
    }
    Optional<List<Resource>> found = xml.locate(location, null);
    if (found.isEmpty()) {
      layers.doubt(named.place() + " reads settings from outside the path");
    } else if (found.get().isEmpty() && !optional && !location.contains("*")) {
      layers.missing(named);
    }
    return found.orElse(List.of());
  }
}
