package dev.postil.check.beans;

import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Resource;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.model.ClassNode;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.StoredAnnotation;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes on the whole path that a container could load, worked out once for all containers.
 */
final class Candidates {
  static final String ANNOTATION = "org.springframework.context.annotation.";
  private static final String BOOT = "org.springframework.boot.autoconfigure.";

  private final ClassPath path;
  private final List<String> stereotypes = new ArrayList<>(List.of(KnownFrameworks.COMPONENT));
  private final List<String> withStereotype;
  private final Map<String, List<String>> members = new HashMap<>();
  private final Set<String> autoConfigurations;

  Candidates(ClassPath path, Predicate<ClassNode> onlyInTests) {
    this.path = path;
    Names.standard("inject.Named", "annotation.ManagedBean").stream()
        .filter(name -> path.queries().references().any(name, KnownFrameworks.SPRING::has))
        .forEach(stereotypes::add);
    withStereotype =
        namesOfUsers(stereotypes).stream()
            .filter(name -> !onlyInTests.test(path.type(name)))
            .toList();
    for (String name :
        namesOfUsers(
            Names.join(
                List.of(KnownFrameworks.COMPONENT),
                Names.in(
                    ANNOTATION,
                    "Bean",
                    "Import",
                    "ImportResource",
                    "ComponentScan",
                    "Conditional")))) {
      if (name.contains("$")) {
        members
            .computeIfAbsent(name.substring(0, name.lastIndexOf('$')), absent -> new ArrayList<>())
            .add(name);
      }
    }
    autoConfigurations = new TreeSet<>(listed(BOOT + "AutoConfiguration", ".imports"));
    // Boot 3 no longer reads them from spring.factories.
    if (!path.has(KnownFrameworks.SINCE_SPRING_6)) {
      autoConfigurations.addAll(factories(Roots.AUTO_CONFIGURE));
    }
  }

  private List<String> namesOfUsers(List<String> annotations) {
    ClassTable table = path.queries().resolver().table();
    return table.users(path.queries().meta().carriersOf(annotations)).stream()
        .mapToObj(table::name)
        .sorted()
        .distinct()
        .toList();
  }

  /** The names of the classes that may have a stereotype. */
  List<String> components() {
    return withStereotype;
  }

  boolean hasStereotype(ClassNode type) {
    return path.isOn(type, stereotypes);
  }

  /** The member classes that have an annotation of Spring's configuration anywhere. */
  List<ClassNode> membersOf(ClassNode type) {
    return members.getOrDefault(type.name(), List.of()).stream()
        .map(path::type)
        .filter(member -> member.record() != null && member.record().declaringClass() != null)
        .toList();
  }

  /** The classes that an imports file of {@code META-INF/spring} lists. */
  List<String> listed(String key, String suffix) {
    return path.resources().named("META-INF/spring/" + key + suffix).stream()
        .flatMap(file -> file.items().stream())
        .toList();
  }

  /** The classes that {@code spring.factories} lists for a key; with null, for any key. */
  List<String> factories(@Nullable String key) {
    List<String> names = new ArrayList<>();
    for (Resource file : path.resources().named("META-INF/spring.factories")) {
      Properties lists = new Properties();
      if (key != null || file.isOwn()) {
        try {
          lists.load(new StringReader(file.text()));
        } catch (IOException | IllegalArgumentException e) {
          throw new IllegalStateException(file + " is no properties file", e);
        }
      }
      for (String each : key == null ? lists.stringPropertyNames() : Set.of(key)) {
        Stream.of(lists.getProperty(each, "").split(",", -1))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .forEach(names::add);
      }
    }
    return names;
  }

  boolean isAutoConfiguration(ClassNode type) {
    return autoConfigurations.contains(type.name());
  }

  /** In the order in which Boot applies them: by name, by their order, then by their relations. */
  List<ClassNode> autoConfigurations() {
    List<ClassNode> all =
        autoConfigurations.stream()
            .map(path::type)
            .filter(ClassNode::exists)
            .sorted(Comparator.comparingInt(this::orderOf))
            .toList();
    Map<String, List<String>> earlier = new HashMap<>();
    for (ClassNode type : all) {
      earlier
          .computeIfAbsent(type.name(), absent -> new ArrayList<>())
          .addAll(related(type, "After"));
      for (String later : related(type, "Before")) {
        earlier.computeIfAbsent(later, absent -> new ArrayList<>()).add(type.name());
      }
    }
    Set<String> seen = new HashSet<>();
    List<ClassNode> sorted = new ArrayList<>();
    all.forEach(type -> addInOrder(type.name(), earlier, seen, sorted));
    return sorted;
  }

  private void addInOrder(
      String name, Map<String, List<String>> earlier, Set<String> seen, List<ClassNode> sorted) {
    if (autoConfigurations.contains(name) && path.has(name) && seen.add(name)) {
      earlier
          .getOrDefault(name, List.of())
          .forEach(each -> addInOrder(each, earlier, seen, sorted));
      sorted.add(path.type(name));
    }
  }

  private int orderOf(ClassNode type) {
    return written(type, BOOT + "AutoConfigureOrder", "value")
        .filter(Integer.class::isInstance)
        .mapToInt(Integer.class::cast)
        .findFirst()
        .orElse(0);
  }

  private static List<String> related(ClassNode type, String relation) {
    String member = relation.toLowerCase(Locale.ROOT);
    return Stream.concat(
            written(type, BOOT + "AutoConfigure" + relation, "value", "name"),
            written(type, BOOT + "AutoConfiguration", member, member + "Name"))
        .map(Object::toString)
        .toList();
  }

  /** The values as the class file has them, since many name classes that are not on the path. */
  private static Stream<?> written(ClassNode type, String annotation, String... members) {
    return type.stored().stream()
        .filter(each -> each.type().equals(annotation))
        .map(StoredAnnotation::values)
        .flatMap(values -> Stream.of(members).map(values::get))
        .flatMap(
            value -> value instanceof List<?> items ? items.stream() : Stream.ofNullable(value));
  }
}
