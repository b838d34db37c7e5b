package dev.postil.index.query;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.model.AnnotatedElementCollector;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.IndexAnnotationModel;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.TypeUseNode;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.PackageFilter;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredAttributeFlags;
import dev.postil.search.AnnotationFinder;
import dev.postil.search.SearchMatch;
import dev.postil.search.SearchOptions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs one search over all reported classes, and decodes only those that can have a hit. */
public final class UseSearch {
  /** Takes each element that was searched with each of its matches. */
  public interface Hits {
    void add(ElementNode element, SearchMatch<ElementNode, AnnotationNode> match);
  }

  private final ClassResolver resolver;
  private final ClassNode target;
  private final SearchOptions options;
  private final Set<Kind> kinds;
  private final boolean wantsAllKinds;
  private final AnnotationFinder<ElementNode, AnnotationNode> finder;
  private final CandidateClasses candidates;
  private final Hits hits;

  /**
   * Finds the annotated members. It is null if only classes are wanted, which saves loading its
   * code.
   */
  private final @Nullable AnnotatedElementCollector collector;

  /**
   * Whether each use of the target is exactly one hit, with no meta-annotations or repeats to
   * follow.
   */
  private final boolean matchesDirectly;

  public UseSearch(ClassNode target, SearchOptions options, Set<Kind> kinds, Hits hits) {
    this.resolver = target.resolver();
    this.target = target;
    this.options = options;
    this.kinds = kinds;
    this.hits = hits;
    this.wantsAllKinds = kinds.size() == Kind.values().length;
    this.finder = new AnnotationFinder<>(IndexAnnotationModel.INSTANCE, options, target);
    this.candidates = new CandidateClasses(target, options, kinds, finder);
    this.collector =
        wantsMoreThanClasses()
            ? new AnnotatedElementCollector(candidates.relevantTypes(), kinds)
            : null;
    this.matchesDirectly = collector != null && finder.matchesDirectly();
  }

  /**
   * Adds hits in class path order, then by class name, then in the order of the class file, and on
   * one element the nearest first.
   */
  public void run(PackageFilter filter) {
    boolean everywhere = filter.isAll();
    for (ClassNode type : resolver.reported(candidates.ids())) {
      if (everywhere || filter.includes(type.name())) {
        searchIn(type, candidates.hasRelevantAnnotation(type));
      }
    }
  }

  /** As {@link #run(PackageFilter)}, in the classes with these ids. */
  void run(BitSet among) {
    candidates.ids().and(among);
    run(PackageFilter.ALL);
  }

  private void searchIn(ClassNode type, boolean hasRelevantAnnotation) {
    if (options.hierarchy() || options.enclosingElements()) {
      searchAllElements(type, hasRelevantAnnotation);
    } else if (hasRelevantAnnotation && collector != null) {
      searchAnnotatedElements(type, collector);
    } else {
      searchOn(type);
    }
  }

  /**
   * Searches only the elements that have a relevant annotation, and the class if it may inherit
   * one.
   */
  private void searchAnnotatedElements(ClassNode type, AnnotatedElementCollector collector) {
    int found = collector.collect(type);
    boolean inherits = candidates.isInherited();
    if (inherits) {
      searchOn(type);
    }
    for (int at = 0, end; at < found; at = end) {
      end = collector.endOfElement(at);
      ElementNode element = collector.element(at);
      if (!(inherits && element instanceof ClassNode) && isWanted(element)) {
        searchOneElement(collector, at, end);
      }
    }
  }

  /**
   * Searches the collector's annotations from {@code start} to {@code end}, which are all on one
   * element.
   */
  private void searchOneElement(AnnotatedElementCollector collector, int start, int end) {
    ElementNode element = collector.element(start);
    // A shortcut for the commonest case, in which the only annotation is the target itself.
    if (end == start + 1
        && matchesDirectly
        && (candidates.relevantTypes().size() == 1
            || collector.annotation(start).type().equals(target.name()))) {
      AnnotationNode only = resolver.resolve(collector.annotation(start), target);
      if (only != null) {
        hits.add(element, SearchMatch.direct(only, target, element));
      }
      return;
    }
    List<StoredAnnotation> annotations = new ArrayList<>();
    for (int at = start; at < end; at++) {
      annotations.add(collector.annotation(at));
    }
    add(element, finder.findAmong(resolver.resolve(annotations), element));
  }

  /**
   * Whether the element is of a wanted kind. Its kind is asked only if needed, since that decodes a
   * name.
   */
  private boolean isWanted(ElementNode element) {
    return wantsAllKinds || kinds.contains(element.kind());
  }

  private boolean wantsMoreThanClasses() {
    return kinds.size() > 1 || !kinds.contains(Kind.CLASS);
  }

  /**
   * Searches unannotated elements too, since they can have a hit through a supertype or what
   * encloses them.
   */
  private void searchAllElements(ClassNode type, boolean hasRelevantAnnotation) {
    boolean classHasHit = options.enclosingElements() && !finder.find(type).isEmpty();
    // Type uses are costly to read, and inherit nothing.
    boolean withTypeUses =
        kinds.contains(Kind.TYPE_USE) && (hasRelevantAnnotation || options.enclosingElements());
    searchWithTypeUses(type, withTypeUses);
    if (!wantsMoreThanClasses()) {
      return;
    }
    if (!hasRelevantAnnotation && !classHasHit && !candidates.anyMethodMayInherit()) {
      return;
    }
    for (MemberNode member : type.members()) {
      boolean isAnnotated = member.attributes().has(StoredAttributeFlags.ANNOTATIONS);
      // Skip bridges, since the methods that they call are searched.
      boolean isLeftOut =
          member.isBridge()
              || (options.enclosingElements() && member.is(AccessFlags.SYNTHETIC) && !isAnnotated);
      boolean mayHaveHit =
          classHasHit || (hasRelevantAnnotation && isAnnotated) || candidates.mayInherit(member);
      if (mayHaveHit && !isLeftOut) {
        searchWithTypeUses(member, withTypeUses);
        for (ElementNode parameter : member.parameters()) {
          searchWithTypeUses(parameter, withTypeUses);
        }
      }
    }
  }

  private void searchWithTypeUses(ElementNode declaration, boolean withTypeUses) {
    searchOn(declaration);
    for (ElementNode use : withTypeUses ? declaration.typeUses() : List.<TypeUseNode>of()) {
      searchOn(use);
    }
  }

  private void searchOn(ElementNode element) {
    if (isWanted(element)) {
      add(element, finder.find(element));
    }
  }

  private void add(ElementNode element, List<SearchMatch<ElementNode, AnnotationNode>> matches) {
    for (int i = 0; i < matches.size(); i++) {
      hits.add(element, matches.get(i));
    }
  }
}
