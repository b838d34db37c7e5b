package dev.postil.check.wiring;

import dev.postil.check.config.XmlElement;
import dev.postil.check.config.XmlFiles;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.index.model.ClassNode;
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
  private final List<Definition> definitions = new ArrayList<>();
  private final Map<String, Definition> byName = new HashMap<>();
  private final Map<ClassNode, List<Definition>> byClass = new HashMap<>();

  private XmlWiring(Application app) {
    path = app.classPath();
    XmlFiles files = XmlFiles.of(app);
    files.springFiles().forEach(file -> files.parse(file).ifPresent(root -> read(root, root)));
    definitions.stream()
        .map(this::withParents)
        .forEach(
            lineage ->
                byClass
                    .computeIfAbsent(classOf(lineage), absent -> new ArrayList<>())
                    .addAll(lineage));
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
      Definition definition = new Definition(element, beans);
      definitions.add(definition);
      Stream.of(element.attribute("id"), element.attribute("name"))
          .filter(name -> !name.isEmpty())
          .forEach(name -> byName.put(name, definition));
    }
    element.children().forEach(child -> read(child, child.name().equals("beans") ? child : beans));
  }

  boolean names(String type) {
    return words.contains(type);
  }

  boolean calls(MemberNode member) {
    return !byClass.isEmpty()
        && path.concrete(member.type()).stream()
            .flatMap(type -> byClass.getOrDefault(type, List.of()).stream())
            .anyMatch(definition -> calls(definition, member));
  }

  /** A definition, then those from which it inherits by {@code parent}. */
  private List<Definition> withParents(Definition definition) {
    List<Definition> lineage = new ArrayList<>();
    for (Definition next = definition;
        next != null && !lineage.contains(next);
        next = byName.get(next.bean().attribute("parent"))) {
      lineage.add(next);
    }
    return lineage;
  }

  private ClassNode classOf(List<Definition> lineage) {
    return path.type(
        lineage.stream()
            .map(each -> each.bean().attribute("class"))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("java.lang.Object"));
  }

  private static boolean calls(Definition definition, MemberNode member) {
    String name = member.name();
    List<XmlElement> children = definition.bean().children();
    Set<String> attributes = definition.bean().attributeNames();
    if (name.equals("<init>")) {
      return definition.get("autowire").equals("constructor")
          || children.stream().anyMatch(child -> child.name().equals("constructor-arg"))
          || attributes.stream().anyMatch(each -> each.startsWith("c:"));
    }
    if (name.length() > 3 && name.startsWith("set") && member.parameterCount() == 1) {
      String property = name.substring(3);
      return Set.of("byName", "byType").contains(definition.get("autowire"))
          || children.stream().anyMatch(child -> child.attribute("name").equalsIgnoreCase(property))
          || attributes.stream()
              .map(each -> each.replaceAll("-ref$|-", ""))
              .anyMatch(("p:" + property)::equalsIgnoreCase);
    }
    return name.equals(definition.get("init-method"))
        || name.equals(definition.get("destroy-method"));
  }
}
