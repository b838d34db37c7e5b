package dev.postil.check.path;

import dev.postil.index.IndexedElement;
import dev.postil.index.check.framework.ClassPathQueries;
import dev.postil.index.check.framework.CompilerCopiedAnnotations;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.Packaging;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes and annotations on the path, as reflection would see them. Annotations are named by
 * their binary names, and found directly, as repeats, and through composed annotations.
 */
public final class ClassPath {
  private final ClassPathQueries queries;
  private final ScannedFiles files;
  private final BitSet ownIds;
  private final List<ClassNode> own;
  private final Map<String, List<Use>> uses = new HashMap<>();
  private @Nullable References references;
  private @Nullable Resources resources;

  public ClassPath(ClassResolver runtime, ScannedFiles files) {
    this.queries = new ClassPathQueries(runtime);
    this.files = files;
    this.ownIds = OwnClasses.of(runtime);
    this.own =
        ownIds.stream()
            .mapToObj(id -> runtime.type(runtime.table().name(id)))
            .filter(type -> type.tableId() >= 0 && !ClassPathQueries.isGenerated(type))
            .sorted(Comparator.comparingInt(queries::entryOf).thenComparing(ClassNode::name))
            .toList();
  }

  /** The queries on sets of classes, which the released rules use. */
  public ClassPathQueries queries() {
    return queries;
  }

  public ScannedFiles files() {
    return files;
  }

  public References references() {
    if (references == null) {
      references = new References(queries.resolver(), files);
    }
    return references;
  }

  public Resources resources() {
    if (resources == null) {
      resources = new Resources(files);
    }
    return resources;
  }

  /** The class of this binary name. If there is none, the node says so. */
  public ClassNode type(String name) {
    return queries.resolver().type(name);
  }

  /** Whether any of these classes is on the path. */
  public boolean has(String... classNames) {
    return Stream.of(classNames).anyMatch(queries::has);
  }

  /** The application's classes, by jar or folder and then by name, without generated ones. */
  public List<ClassNode> own() {
    return own;
  }

  /** The application's {@code package-info} classes, which {@link #own} leaves out. */
  public List<ClassNode> ownPackages() {
    return ownIds.stream()
        .mapToObj(queries.resolver()::type)
        .filter(
            type ->
                type.kind() == IndexedElement.Kind.PACKAGE && ClassPathQueries.isGenerated(type))
        .toList();
  }

  public boolean isOwn(ElementNode element) {
    return element.type().tableId() >= 0 && ownIds.get(element.type().tableId());
  }

  /** Whether a class is a test, or a supertype, subtype or outer class of one. */
  public boolean isTest(ClassNode type) {
    return queries.isTest(type);
  }

  /** Whether a class is in a war, whose server supplies libraries that are not on the path. */
  public boolean isInWar(ClassNode type) {
    return type.packaging() == Packaging.WAR;
  }

  /** The subtypes at any depth, libraries' included. */
  public List<ClassNode> subtypes(ClassNode type) {
    return named(queries.subtypesOf(type));
  }

  /** The class itself and its subtypes, as far as they can have instances. */
  public List<ClassNode> concrete(ClassNode type) {
    return Stream.concat(Stream.of(type), subtypes(type).stream())
        .filter(Types::isConcrete)
        .toList();
  }

  /** An element, then those that it overrides or inherits from, nearest first. */
  public List<ElementNode> hierarchy(ElementNode element) {
    return queries.hierarchy().of(element);
  }

  /** Whether one of these stands on the element itself, even if its type is missing. */
  public boolean isOn(ElementNode element, String... annotations) {
    return isOn(element, List.of(annotations));
  }

  public boolean isOn(ElementNode element, Collection<String> annotations) {
    if (!element.stored().isEmpty()) {
      for (String annotation : annotations) {
        if (queries.meta().isOn(element, annotation)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether one of these is written on the element, for readers that know no composing. */
  public boolean isWrittenOn(ElementNode element, Collection<String> annotations) {
    return element.stored().stream()
        .anyMatch(each -> each.isVisible() && annotations.contains(each.type()));
  }

  /** The uses of these annotations on the element itself. */
  public List<Use> on(ElementNode element, String... annotations) {
    return on(element, List.of(annotations));
  }

  public List<Use> on(ElementNode element, Collection<String> annotations) {
    List<Use> found = new ArrayList<>(0);
    for (String annotation : element.stored().isEmpty() ? List.<String>of() : annotations) {
      queries
          .declared(element, annotation)
          .forEach(match -> found.add(new Use(element, match.annotation())));
    }
    return found;
  }

  /** The first use on the element, or else on the nearest element that it overrides or extends. */
  public Optional<Use> nearest(ElementNode element, String... annotations) {
    return nearest(element, List.of(annotations));
  }

  public Optional<Use> nearest(ElementNode element, Collection<String> annotations) {
    for (ElementNode level : hierarchy(element)) {
      List<Use> found = on(level, annotations);
      if (!found.isEmpty()) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  /**
   * The uses in own classes, on any kind of element. Those on annotation types, which only compose
   * them, and the copies on bridge methods are left out.
   */
  public List<Use> uses(String... annotations) {
    return uses(List.of(annotations));
  }

  public List<Use> uses(Collection<String> annotations) {
    List<Use> found = new ArrayList<>();
    for (String annotation : annotations) {
      found.addAll(uses.computeIfAbsent(annotation, this::ownUses));
    }
    return found;
  }

  private List<Use> ownUses(String annotation) {
    Set<String> carriers = carriers(annotation);
    BitSet users = queries.resolver().table().users(carriers);
    users.and(ownIds);
    return named(users).stream()
        .filter(type -> !type.is(AccessFlags.ANNOTATION) && !ClassPathQueries.isGenerated(type))
        .sorted(Comparator.comparing(ClassNode::name))
        .flatMap(type -> type.elementsUsing(carriers).stream())
        .filter(element -> !CompilerCopiedAnnotations.isInAddedMember(element))
        .flatMap(element -> on(element, annotation).stream())
        .toList();
  }

  /** The classes on which an annotation stands, libraries' included. */
  public List<ClassNode> annotatedWith(String annotation) {
    return named(queries.annotatedWith(annotation));
  }

  /** An annotation type, those in use that are composed of it, and their containers. */
  public Set<String> carriers(String annotation) {
    return queries.meta().carriersOf(annotation);
  }

  /** The annotation types in use anywhere whose names start with this. */
  public Set<String> annotationTypes(String prefix) {
    return queries.meta().startingWith(prefix);
  }

  /**
   * The classes of these ids. Nodes that are found by name are kept, and so decode their members
   * once.
   */
  private List<ClassNode> named(BitSet ids) {
    return ids.stream()
        .mapToObj(id -> type(queries.resolver().table().name(id)))
        .distinct()
        .toList();
  }
}
