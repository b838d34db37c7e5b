package dev.postil.check.wiring;

import dev.postil.check.config.XmlElement;
import dev.postil.check.config.XmlFiles;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.index.model.MemberNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the application's Spring XML names, and which members of its beans it has called. */
final class XmlWiring {
  /** A bean's element, with the {@code beans} around it that gives it defaults. */
  private record Definition(XmlElement bean, XmlElement beans) {
    String get(String attribute) {
      String own = bean.attribute(attribute);
      return own.isEmpty() || own.equals("default") ? beans.attribute("default-" + attribute) : own;
    }
  }

  private final ClassPath path;
  private final Set<String> words = new HashSet<>();
  private final Map<String, List<Definition>> byClass = new HashMap<>();

  private XmlWiring(Application app) {
    path = app.classPath();
    XmlFiles files = XmlFiles.of(app);
    files.springFiles().forEach(file -> files.parse(file).ifPresent(root -> read(root, root)));
  }

  static XmlWiring of(Application app) {
    return app.model(XmlWiring.class, XmlWiring::new);
  }

  private void read(XmlElement element, XmlElement beans) {
    if (!element.name().equals("description")) {
      Stream.of(element.text(), element.attribute("value"), element.attribute("expression"))
          .forEach(text -> words.addAll(List.of(text.split("[^\\w.$]+", -1))));
      words.addAll(element.attributeValues());
    }
    if (element.springName().equals("beans:bean")) {
      byClass
          .computeIfAbsent(element.attribute("class"), absent -> new ArrayList<>())
          .add(new Definition(element, beans));
    }
    element.children().forEach(child -> read(child, child.name().equals("beans") ? child : beans));
  }

  boolean names(String type) {
    return words.contains(type);
  }

  boolean calls(MemberNode member) {
    return !byClass.isEmpty()
        && path.concrete(member.type()).stream()
            .flatMap(type -> byClass.getOrDefault(type.name(), List.of()).stream())
            .anyMatch(definition -> calls(definition, member));
  }

  private static boolean calls(Definition definition, MemberNode member) {
    String name = member.name();
    List<XmlElement> children = definition.bean().children();
    if (name.equals("<init>")) {
      return definition.get("autowire").equals("constructor")
          || children.stream().anyMatch(child -> child.name().equals("constructor-arg"));
    }
    if (name.length() > 3 && name.startsWith("set") && member.parameterCount() == 1) {
      String property = Character.toLowerCase(name.charAt(3)) + name.substring(4);
      return Set.of("byName", "byType").contains(definition.get("autowire"))
          || children.stream().anyMatch(child -> child.attribute("name").equalsIgnoreCase(property))
          || !definition.bean().attribute("p:" + property).isEmpty()
          || !definition.bean().attribute("p:" + property + "-ref").isEmpty();
    }
    return name.equals(definition.get("init-method"))
        || name.equals(definition.get("destroy-method"));
  }
}
