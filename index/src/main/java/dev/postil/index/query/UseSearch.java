package dev.postil.index.query;

import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.IndexView;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.Node;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.model.Sort;
import dev.postil.index.model.Universe;
import dev.postil.index.store.Flags;
import dev.postil.index.store.Parts;
import dev.postil.index.store.Scope;
import dev.postil.search.Finder;
import dev.postil.search.Found;
import dev.postil.search.Rules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs one search over all reported classes. For one thread. */
public final class UseSearch {
  /** A hit on an element. */
  public record Match(Node element, Found<Node, AnnotationNode> found) {}

  private final Universe universe;
  private final Rules rules;
  private final Set<Sort> sorts;
  private final Finder<Node, AnnotationNode> finder;

  /** The annotation types that can be a hit, hold one or lead to one. */
  private final Set<String> relevant = new HashSet<>();

  private final Map<ClassNode, Set<String>> annotatedMethods = new HashMap<>();
  private final List<Match> matches = new ArrayList<>();

  private UseSearch(Universe universe, String annotation, Rules rules, Set<Sort> sorts) {
    this.universe = universe;
    this.rules = rules;
    this.sorts = sorts;
    ClassNode target = universe.type(annotation);
    this.finder = new Finder<>(IndexView.INSTANCE, rules, target);
    relevant.add(annotation);
    Node container = target.asAnnotationType().facts().container();
    if (container != null) {
      relevant.add(container.type().name());
    }
    if (looksThroughOthers()) {
      for (String type : universe.table().annotationTypes()) {
        if (finder.matters(universe.type(type))) {
          relevant.add(type);
        }
      }
    }
  }

  /** The hits by place, then class name, then outline order; on one element, nearest first. */
  public static List<Match> run(
      Universe universe, String annotation, Rules rules, Set<Sort> sorts, Scope scope) {
    UseSearch search = new UseSearch(universe, annotation, rules, sorts);
    boolean looksUpwards = rules.hierarchy() || (sorts.contains(Sort.CLASS) && search.canInherit());
    for (ClassNode type :
        looksUpwards
            ? universe.reported()
            : universe.reported(universe.table().users(search.relevant))) {
      if (scope.includes(type.name())) {
        search.searchIn(type, looksUpwards);
      }
    }
    return search.matches;
  }

  private boolean looksThroughOthers() {
    return rules.metaAnnotations() || rules.legacyContainers() || !rules.legacyPairs().isEmpty();
  }

  private boolean canInherit() {
    if (rules.metaAnnotations()) {
      return true; // A composed annotation on a class of the JDK is not in the table.
    }
    for (String type : relevant) {
      if (universe.type(type).asAnnotationType().facts().inherited()) {
        return true;
      }
    }
    return false;
  }

  private void searchIn(ClassNode type, boolean looksUpwards) {
    if (rules.hierarchy()) {
      searchWithHierarchy(type);
    } else if (!looksUpwards || type.uses(relevant)) {
      for (Node part : type.partsUsing(relevant)) {
        searchOn(part);
      }
    } else {
      searchOn(type);
    }
  }

  private void searchWithHierarchy(ClassNode type) {
    Set<String> methodNames = new HashSet<>();
    boolean possible = false;
    for (ClassNode ancestor : type.ancestry()) {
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
      if (member.isExecutable() && member.is(Flags.BRIDGE)) {
        continue;
      }
      if ((ownUses && member.attributes().has(Parts.ANNOTATIONS))
          || methodNames.contains(member.name())) {
        searchWithTypeUses(member, ownUses);
        for (Node parameter : member.parameters()) {
          searchWithTypeUses(parameter, ownUses);
        }
      }
    }
  }

  /** Type uses are costly to read and inherit nothing, so only a class's own uses can be hits. */
  private void searchWithTypeUses(Node declaration, boolean ownUses) {
    searchOn(declaration);
    if (ownUses && sorts.contains(Sort.TYPE_USE)) {
      declaration.typeUses().forEach(this::searchOn);
    }
  }

  private Set<String> annotatedMethodNames(ClassNode type) {
    Set<String> names = new HashSet<>();
    for (Node part : type.annotatedParts()) {
      Node member = part instanceof ParameterNode parameter ? parameter.parent() : part;
      if (member instanceof MemberNode method
          && method.isExecutable()
          && !finder.findDeclared(part).isEmpty()) {
        names.add(method.name());
      }
    }
    return names;
  }

  private void searchOn(Node element) {
    if (sorts.contains(element.sort())) {
      for (Found<Node, AnnotationNode> found : finder.find(element)) {
        matches.add(new Match(element, found));
      }
    }
  }
}
