package dev.postil.check.beans;

import dev.postil.check.config.XmlElement;
import dev.postil.check.config.XmlFiles;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Resource;
import dev.postil.check.path.Types;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Loads Spring's XML files into a container. */
final class XmlDefinitions {
  private static final String S = "org.springframework.";

  /** The beans that elements of Spring's namespaces define, as far as conditions ask for them. */
  private static final Map<String, String> BEANS_OF_ELEMENTS =
      Map.of(
          "jdbc:embedded-database",
          "javax.sql.DataSource",
          "tx:jta-transaction-manager",
          S + "transaction.jta.JtaTransactionManager");

  private final Application app;
  private final ClassPath path;
  private final Container container;
  private final ConfigurationParser parser;
  private final Set<Resource> loaded = new HashSet<>();

  XmlDefinitions(Application app, Container container, ConfigurationParser parser) {
    this.app = app;
    this.path = app.classPath();
    this.container = container;
    this.parser = parser;
  }

  void load(String location, @Nullable Resource importer, Answer reached) {
    List<Resource> files = XmlFiles.of(app).locate(location, importer).orElse(null);
    if (files == null || (files.isEmpty() && !location.contains("*"))) {
      container.hide("the definitions in " + location + " are not on the path");
      return;
    }
    for (Resource file : files) {
      if (loaded.add(file)) {
        Optional<XmlElement> root =
            file.name().endsWith(".xml") ? XmlFiles.of(app).parse(file) : Optional.empty();
        if (root.isEmpty()) {
          container.hide(file.name() + " could not be read as XML");
        } else {
          read(root.get(), reached);
        }
      }
    }
  }

  private void read(XmlElement element, Answer reached) {
    String name = element.springName();
    String file = element.file().name();
    Answer presence =
        name.equals("beans:beans") && !element.attribute("profile").isBlank()
            ? reached.and(
                Conditions.profile(
                    List.of(element.attribute("profile").strip().split("[,;\\s]+", -1))))
            : reached;
    switch (name) {
      case "beans:import" -> load(element.attribute("resource"), element.file(), presence);
      case "context:annotation-config" -> parser.readAnnotations();
      case "context:component-scan" -> {
        if (!element.attribute("annotation-config").equals("false")) {
          parser.readAnnotations();
        }
        parser.scan(ComponentScan.of(element), "the scan in " + file, presence);
      }
      case "beans:bean" -> define(element, presence);
      default -> {
        if (BEANS_OF_ELEMENTS.containsKey(name)) {
          container.add(
              path.type(BEANS_OF_ELEMENTS.get(name)), element.attribute("id"), file, presence);
        }
      }
    }
    if (!name.startsWith("beans:") || name.equals("beans:beans")) {
      container.xml.add(new Container.Loaded<>(element, presence));
    }
    element.children().forEach(child -> read(child, presence));
  }

  private void define(XmlElement bean, Answer presence) {
    String file = bean.file().name();
    String className = bean.attribute("class").strip();
    ClassNode type = path.type(className);
    // Spring takes a dot for the dollar of a nested class.
    type = type.exists() ? type : path.type(className.replaceFirst("\\.(?=[^.]*$)", "\\$"));
    String factory = bean.attribute("factory-method");
    if (className.contains("${")
        || className.contains("#{")
        || (!factory.isEmpty() && !type.exists())) {
      container.openings.add(
          new Container.Opening(
              path::isOwn, "a bean in " + file + " has a class that Postil cannot tell"));
    } else if (type.exists()) {
      String name = bean.attribute("id").isEmpty() ? bean.attribute("name") : bean.attribute("id");
      Answer made =
          bean.attribute("abstract").equals("true")
              ? presence.and(Answer.unknown("its definition is abstract"))
              : presence;
      if (!factory.isEmpty()) {
        Types.methods(type).stream()
            .filter(method -> method.name().equals(factory))
            .forEach(
                method ->
                    parser.defineProducts(
                        method, Types.typeOf(method), Bean.Kind.METHOD, name, made));
      } else {
        parser.define(type, name, file, made);
        parser.load(type, file, made);
        if (type.name().equals(Candidates.ANNOTATION + "ConfigurationClassPostProcessor")) {
          container.openToAll(file + " sets up the reading of configuration classes by hand");
        }
      }
    }
  }
}
