package dev.postil.index.check.framework;

import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.IndexAnnotationModel;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.store.AccessFlags;
import dev.postil.search.AnnotationFinder;
import dev.postil.search.Hierarchy;
import dev.postil.search.SearchMatch;
import dev.postil.search.SearchOptions;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Queries for the framework rules over the whole class path, libraries included. A set of classes
 * is a {@link BitSet} of their ids.
 */
public final class ClassPathQueries {
  private final ClassResolver resolver;
  private final MetaAnnotations meta;
  private final FrameworkClassUsers references;
  private final ApplicationConfigFiles config;
  private final Map<Integer, Boolean> hasMain = new HashMap<>();
  private @Nullable BitSet tests;
  private final Hierarchy<ElementNode> hierarchy = new Hierarchy<>(IndexAnnotationModel.INSTANCE);
  private final Map<String, AnnotationFinder<ElementNode, AnnotationNode>> finders =
      new HashMap<>();

  public ClassPathQueries(ClassResolver resolver) {
    this.resolver = resolver;
    this.meta = new MetaAnnotations(resolver);
    this.references = new FrameworkClassUsers(resolver);
    this.config = new ApplicationConfigFiles(resolver.table().classPath());
  }

  public ApplicationConfigFiles config() {
    return config;
  }

  public ClassResolver resolver() {
    return resolver;
  }

  public MetaAnnotations meta() {
    return meta;
  }

  public FrameworkClassUsers references() {
    return references;
  }

  public Hierarchy<ElementNode> hierarchy() {
    return hierarchy;
  }

  public boolean has(String className) {
    return resolver.type(className).exists();
  }

  /** The classes with an annotation of a test framework anywhere in them. */
  public BitSet markedAsTests() {
    return users(
        meta.carriersOf(
            KnownFrameworks.TEST_PACKAGES.stream()
                .flatMap(each -> meta.startingWith(each).stream())
                .toList()));
  }

  /** Whether a class is a test, or a supertype, subtype or outer class of one. */
  public boolean isTest(ClassNode type) {
    if (tests == null) {
      tests = withSupertypes(withSubtypes(withOuterClasses(markedAsTests())));
    }
    return type.tableId() >= 0 && tests.get(type.tableId());
  }

  /** Whether the jar or folder that holds a class can be started. */
  public boolean hasMainMethodBeside(ClassNode type) {
    return hasMain.computeIfAbsent(
        entryOf(type),
        entry ->
            resolver.table().classPath().get(entry).classNames().stream()
                .flatMap(name -> resolver.type(name).members().stream())
                .anyMatch(
                    each ->
                        each.name().equals("main")
                            && each.descriptor().equals("([Ljava/lang/String;)V")));
  }

  /** The number of the class path entry that holds a class. */
  public int entryOf(ClassNode type) {
    return resolver.table().entryIndex(type.tableId());
  }

  /**
   * The classes that use one of these annotation types. Use as a meta-annotation does not count.
   */
  public BitSet users(Set<String> annotationTypes) {
    return filter(
        resolver.table().users(annotationTypes),
        type ->
            !type.is(AccessFlags.ANNOTATION)
                && resolver.table().find(type.name()) == type.tableId());
  }

  /** The classes on which an annotation stands, directly or through a composed one. */
  public BitSet annotatedWith(String annotation) {
    return filter(users(meta.carriersOf(annotation)), type -> meta.isOn(type, annotation));
  }

  public BitSet filter(BitSet classes, Predicate<ClassNode> condition) {
    BitSet kept = new BitSet();
    classes.stream().filter(id -> condition.test(resolver.type(id))).forEach(kept::set);
    return kept;
  }

  public List<ClassNode> list(BitSet classes) {
    return classes.stream().mapToObj(resolver::type).toList();
  }

  /** The classes to report on, in order, without generated ones that copy annotated methods. */
  public List<ClassNode> reported(BitSet classes) {
    return resolver.reported(classes).stream().filter(type -> !isGenerated(type)).toList();
  }

  /**
   * Kotlin's and Groovy's bodies of interface methods, and proxies that were made ahead of time.
   */
  public static boolean isGenerated(ClassNode type) {
    String name = type.name();
    return type.is(AccessFlags.SYNTHETIC)
        || name.endsWith("$DefaultImpls")
        || name.endsWith("$Trait$Helper")
        || name.contains("$$");
  }

  public static boolean isConcrete(ClassNode type) {
    return !type.is(Modifier.ABSTRACT | Modifier.INTERFACE);
  }

  public BitSet subtypesOf(ClassNode type) {
    return type.exists() ? resolver.subtypes().of(type) : new BitSet();
  }

  public BitSet withSubtypes(BitSet classes) {
    BitSet all = classes.isEmpty() ? new BitSet() : resolver.subtypes().below(classes);
    all.or(classes);
    return all;
  }

  /** The running JDK's classes have no ids, and are left out. */
  public BitSet withSupertypes(BitSet classes) {
    BitSet all = new BitSet();
    Deque<ClassNode> pending = new ArrayDeque<>(list(classes));
    for (ClassNode next = pending.poll(); next != null; next = pending.poll()) {
      if (next.tableId() >= 0 && !all.get(next.tableId())) {
        all.set(next.tableId());
        pending.addAll(next.supertypes());
      }
    }
    return all;
  }

  /** Adds the outer classes of the inner classes among these. */
  public BitSet withOuterClasses(BitSet classes) {
    BitSet all = new BitSet();
    for (ClassNode type : list(classes)) {
      for (ClassNode each = type;
          each != null && each.tableId() >= 0 && !all.get(each.tableId());
          each = each.outer()) {
        all.set(each.tableId());
      }
    }
    return all;
  }

  /**
   * The uses on the element itself, direct or through composed annotations, with aliases applied.
   */
  public List<SearchMatch<ElementNode, AnnotationNode>> declared(
      ElementNode element, String annotation) {
    if (!meta.isOn(element, annotation)) {
      return List.of();
    }
    return finders
        .computeIfAbsent(
            annotation,
            name ->
                new AnnotationFinder<>(
                    IndexAnnotationModel.INSTANCE,
                    new SearchOptions(true, false, false, false, Map.of()),
                    resolver.type(name)))
        .findDeclared(element);
  }

  /** The uses that Spring applies: the element's own, or else the nearest overridden element's. */
  public List<SearchMatch<ElementNode, AnnotationNode>> nearest(
      ElementNode element, String annotation) {
    for (ElementNode level : hierarchy.of(element)) {
      List<SearchMatch<ElementNode, AnnotationNode>> uses = declared(level, annotation);
      if (!uses.isEmpty()) {
        return uses;
      }
    }
    return List.of();
  }

  /**
   * The reported methods that may have or inherit one of these annotation types, on themselves or a
   * parameter. Those that a compiler added are left out.
   */
  public List<MemberNode> methodsThatMayHave(Set<String> annotationTypes) {
    BitSet users = users(annotationTypes);
    Set<String> names = new HashSet<>();
    for (ClassNode type : list(users)) {
      for (ElementNode element : type.elementsUsing(annotationTypes)) {
        if ((element instanceof ParameterNode ? element.parent() : element)
            instanceof MemberNode member) {
          names.add(member.name());
        }
      }
    }
    List<MemberNode> methods = new ArrayList<>();
    for (ClassNode type : reported(withSubtypes(users))) {
      for (MemberNode member : type.members()) {
        if (member.isExecutable()
            && !member.is(AccessFlags.SYNTHETIC)
            && names.contains(member.name())) {
          methods.add(member);
        }
      }
    }
    return methods;
  }

  /**
   * Whether the code in a class's own jar or folder, outside Spring and JUnit, names an annotation.
   * An aspect does not count, since it needs a proxy too.
   */
  public boolean isReadBeside(ClassNode user, String annotation) {
    return references.any(
        annotation,
        reader ->
            entryOf(reader) == entryOf(user)
                && !KnownFrameworks.isSpringProject(reader)
                && !KnownFrameworks.JUNIT.has(reader)
                && !meta.isOn(reader, "org.aspectj.lang.annotation.Aspect"));
  }

  /** Whether a tool on the path may read an annotation without any code naming it. */
  public boolean hasUnseenReader(String annotation) {
    return KnownFrameworks.UNSEEN_READERS.entrySet().stream()
        .anyMatch(
            tool ->
                tool.getValue().stream().anyMatch(annotation::startsWith) && has(tool.getKey()));
  }
}
