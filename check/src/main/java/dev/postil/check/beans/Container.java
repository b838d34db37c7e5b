package dev.postil.check.beans;

import dev.postil.check.config.XmlElement;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One application context: its beans, and the configuration that it loads. */
public final class Container {
  /**
   * A way in for classes that the model cannot follow.
   *
   * @param because a clause such as {@code Channels computes the classes that it imports}
   */
  record Opening(Predicate<ClassNode> admits, String because) {}

  /** An annotation on a class that the container loads, or an XML element, and whether it does. */
  public record Loaded<T>(T what, Answer presence) {}

  private final ClassPath path;
  private final String name;
  private final ClassNode start;
  private final Map<List<ElementNode>, Bean> beans = new LinkedHashMap<>();
  private final Map<ClassNode, Set<List<ElementNode>>> bySupertype = new HashMap<>();

  /** The configuration classes and their superclasses. */
  final Map<ClassNode, Answer> classes = new LinkedHashMap<>();

  final Map<ElementNode, Answer> reached = new HashMap<>();

  /** The library classes that a condition or an exclusion keeps out, with the reason. */
  final Map<ClassNode, String> ruledOut = new HashMap<>();

  final Set<ClassNode> filteredOut = new HashSet<>();
  final List<Loaded<XmlElement>> xml = new ArrayList<>();
  final List<Opening> openings = new ArrayList<>();

  /** The packages that its scans cover, for messages. */
  final Set<String> scanned = new TreeSet<>();

  private @Nullable String unseen;
  boolean autoConfigured;
  boolean readsAnnotations;
  @Nullable Container served;

  Container(ClassPath path, String name, ClassNode start) {
    this.path = path;
    this.name = name;
    this.start = start;
  }

  /** The class or file that it starts from. */
  public String name() {
    return name;
  }

  /** The class that starts it. For {@code web.xml}, any class of the war. */
  public ClassNode start() {
    return start;
  }

  public boolean isAutoConfigured() {
    return autoConfigured;
  }

  /** False for XML with neither a scan nor {@code <context:annotation-config>}. */
  public boolean readsAnnotations() {
    return readsAnnotations;
  }

  /**
   * Itself without the classes that code starts with no web server. A parent and its children are
   * one container here, and only the children get a server.
   */
  public Container served() {
    return served == null ? this : served;
  }

  public List<String> scannedPackages() {
    return List.copyOf(scanned);
  }

  /** Whether a scan comes upon a class with a stereotype, and its filters leave it out. */
  public boolean filtersOut(ClassNode type) {
    return filteredOut.contains(type);
  }

  /** The elements of its XML files, without those that define a plain bean. */
  public Stream<XmlElement> xmlElements() {
    return xml.stream().map(Loaded::what);
  }

  public Collection<Bean> beans() {
    return beans.values();
  }

  /** The beans of a class or its subtypes. */
  public List<Bean> beansOf(ClassNode type) {
    return bySupertype.getOrDefault(type, Set.of()).stream()
        .map(key -> Objects.requireNonNull(beans.get(key)))
        .toList();
  }

  /** Whether the model has a bean of this type. A library's code may register more. */
  public Answer has(String type) {
    return Answer.best(
        beansOf(path.type(type)).stream().map(Bean::described),
        Answer.no("there is no bean of type " + Names.simple(type)));
  }

  /** The uses of an annotation on the classes that it loads. */
  public List<Loaded<Use>> annotations(String annotation) {
    List<Loaded<Use>> found = new ArrayList<>();
    for (ClassNode type : path.annotatedWith(annotation)) {
      Answer presence = classes.get(type);
      if (presence != null) {
        path.on(type, annotation).forEach(use -> found.add(new Loaded<>(use, presence)));
      }
    }
    return found;
  }

  /** The elements of its XML files with a name such as {@code tx:annotation-driven}. */
  public List<Loaded<XmlElement>> elements(String springName) {
    return xml.stream().filter(each -> each.what().springName().equals(springName)).toList();
  }

  /** Whether it loads a class as configuration; empty if it does not. */
  public Optional<Answer> presenceOf(ClassNode type) {
    return Optional.ofNullable(classes.get(type));
  }

  /**
   * Whether it comes upon a class, before that one's conditions are tested, or calls a
   * {@code @Bean} method.
   */
  public Optional<Answer> reaches(ElementNode element) {
    return Optional.ofNullable(reached.get(element));
  }

  public boolean loads(ClassNode type) {
    return classes.containsKey(type);
  }

  /** Why a library's class, or one around it, is kept out. */
  public Optional<String> whyRuledOut(ClassNode type) {
    return Optional.ofNullable(ruledOut.get(type))
        .or(
            () ->
                Types.around(type)
                    .filter(outer -> outer.name().length() < type.name().length())
                    .flatMap(this::whyRuledOut));
  }

  /** Why a class may be loaded in a way that the model cannot follow. */
  public Optional<String> openingFor(ClassNode type) {
    return openings.stream()
        .filter(each -> each.admits().test(type))
        .findFirst()
        .map(Opening::because);
  }

  /** Keeps the likelier of two ways to the same definition. */
  void add(Bean bean) {
    List<ElementNode> key = List.of(bean.definition(), bean.type());
    Bean known = beans.get(key);
    if (known == null || isBetter(bean.presence(), known.presence())) {
      beans.put(key, bean);
      for (ClassNode above : bean.type().selfAndSupertypes()) {
        bySupertype.computeIfAbsent(above, absent -> new LinkedHashSet<>()).add(key);
      }
    }
  }

  /** Adds a bean that Spring makes by its constructor. */
  void add(ClassNode type, String name, String origin, Answer presence) {
    add(new Bean(this, type, type, Bean.Kind.COMPONENT, name, origin, presence));
  }

  static boolean isBetter(Answer answer, Answer known) {
    return !known.or(answer).equals(known);
  }

  /** Notes definitions that cannot be read, which may hold any bean or switch. */
  void hide(String because) {
    unseen = because;
    openToAll(because);
  }

  /** Why some of its definitions could not be read. */
  public Optional<String> unseen() {
    return Optional.ofNullable(unseen);
  }

  void openToAll(String because) {
    openings.add(new Opening(type -> true, because));
  }
}
