package dev.postil.index.query;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.IndexAnnotationModel;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.AttributeBits;
import dev.postil.index.store.PackageFilter;
import dev.postil.search.AnnotationFinder;
import dev.postil.search.Match;
import dev.postil.search.SearchOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs one search over all reported classes. For one thread. */
public final class UseSearch {
  /** A hit on an element. */
  public record Result(ElementNode element, Match<ElementNode, AnnotationNode> match) {}

  private final ClassResolver resolver;
  private final SearchOptions options;
  private final Set<Kind> kinds;
  private final AnnotationFinder<ElementNode, AnnotationNode> finder;

  /** The annotation types that can be a hit, hold one or lead to one. */
  private final Set<String> relevant = new HashSet<>();

  private final Map<ClassNode, Set<String>> annotatedMethods = new HashMap<>();
  private final List<Result> matches = new ArrayList<>();

  private UseSearch(
      ClassResolver resolver, String annotation, SearchOptions options, Set<Kind> kinds) {
    this.resolver = resolver;
    this.options = options;
    this.kinds = kinds;
    ClassNode target = resolver.type(annotation);
    this.finder = new AnnotationFinder<>(IndexAnnotationModel.INSTANCE, options, target);
    relevant.add(annotation);
    ElementNode container = target.asAnnotationType().info().container();
    if (container != null) {
      relevant.add(container.type().name());
    }
    if (looksThroughOthers()) {
      for (String type : resolver.table().annotationTypes()) {
        if (finder.matters(resolver.type(type))) {
          relevant.add(type);
        }
      }
    }
  }

  /** The hits by place, then class name, then outline order; on one element, nearest first. */
  public static List<Result> run(
      ClassResolver resolver,
      String annotation,
      SearchOptions options,
      Set<Kind> kinds,
      PackageFilter filter) {
    UseSearch search = new UseSearch(resolver, annotation, options, kinds);
    boolean looksUpwards =
        options.hierarchy() || (kinds.contains(Kind.CLASS) && search.canInherit());
    for (ClassNode type :
        looksUpwards
            ? resolver.reported()
            : resolver.reported(resolver.table().users(search.relevant))) {
      if (filter.includes(type.name())) {
        search.searchIn(type, looksUpwards);
      }
    }
    return search.matches;
  }

  private boolean looksThroughOthers() {
    return options.metaAnnotations()
        || options.legacyContainers()
        || !options.legacyPairs().isEmpty();
  }

  private boolean canInherit() {
    if (options.metaAnnotations()) {
      return true; // A composed annotation on a class of the JDK is not in the table.
    }
    for (String type : relevant) {
      if (resolver.type(type).asAnnotationType().info().inherited()) {
        return true;
      }
    }
    return false;
  }

  private void searchIn(ClassNode type, boolean looksUpwards) {
    if (options.hierarchy()) {
      searchWithHierarchy(type);
    } else if (!looksUpwards || type.uses(relevant)) {
      for (ElementNode part : type.elementsUsing(relevant)) {
        searchOn(part);
      }
    } else {
      searchOn(type);
    }
  }

  private void searchWithHierarchy(ClassNode type) {
    Set<String> methodNames = new HashSet<>();
    boolean possible = false;
    for (ClassNode ancestor : type.selfAndSupertypes()) {
      // The JDK's classes are not in the table, so a composed annotation there is not yet known.
      if (ancestor.uses(relevant)
          || (looksThroughOthers() && ancestor.source().startsWith("jrt:"))) {
        possible = true;
        methodNames.addAll(annotatedMethods.computeIfAbsent(ancestor, this::annotatedMethodNames));
      }
    }
    if (!possible) {
      return;
    }
    boolean ownUses = type.uses(relevant);
    searchWithTypeUses(type, ownUses);
    if (!ownUses && methodNames.isEmpty()) {
      return;
    }
    for (MemberNode member : type.members()) {
      // A bridge stands for a method that is listed in its own right.
      if (member.isExecutable() && member.is(AccessFlags.BRIDGE)) {
        continue;
      }
      if ((ownUses && member.attributes().has(AttributeBits.ANNOTATIONS))
          || methodNames.contains(member.name())) {
        searchWithTypeUses(member, ownUses);
        for (ElementNode parameter : member.parameters()) {
          searchWithTypeUses(parameter, ownUses);
        }
      }
    }
  }

  /** Type uses are costly to read and inherit nothing, so only a class's own uses can be hits. */
  private void searchWithTypeUses(ElementNode declaration, boolean ownUses) {
    searchOn(declaration);
    if (ownUses && kinds.contains(Kind.TYPE_USE)) {
      declaration.typeUses().forEach(this::searchOn);
    }
  }

  private Set<String> annotatedMethodNames(ClassNode type) {
    Set<String> names = new HashSet<>();
    for (ElementNode part : type.annotatedElements()) {
      ElementNode member = part instanceof ParameterNode parameter ? parameter.parent() : part;
      if (member instanceof MemberNode method
          && method.isExecutable()
          && !finder.findDeclared(part).isEmpty()) {
        names.add(method.name());
      }
    }
    return names;
  }

  private void searchOn(ElementNode element) {
    if (kinds.contains(element.kind())) {
      for (Match<ElementNode, AnnotationNode> found : finder.find(element)) {
        matches.add(new Result(element, found));
      }
    }
  }
}
