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

  /** Null if only classes are wanted, so that a start does not load what it needs. */
  private final @Nullable AnnotatedElementCollector collector;

  /** Whether a use of the target is a hit as it stands, and leads to no other. */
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

  /** Adds hits in class path order, then by class name, then in outline order and nearest first. */
  public void run(PackageFilter filter) {
    boolean everywhere = filter.isAll();
    for (ClassNode type : resolver.reported(candidates.ids())) {
      if (everywhere || filter.includes(type.name())) {
        searchIn(type, candidates.isUser(type));
      }
    }
  }

  /** As {@link #run(PackageFilter)}, in the classes with these ids. */
  void run(BitSet among) {
    candidates.ids().and(among);
    run(PackageFilter.ALL);
  }

  private void searchIn(ClassNode type, boolean isUser) {
    if (options.hierarchy() || options.enclosingElements()) {
      searchWithUnannotated(type, isUser);
    } else if (isUser && collector != null) {
      searchAnnotated(type, collector);
    } else {
      searchOn(type);
    }
  }

  /** Here only the class itself can have a hit without an annotation of its own. */
  private void searchAnnotated(ClassNode type, AnnotatedElementCollector collector) {
    int places = collector.collect(type);
    boolean inherits = candidates.isInherited();
    if (inherits) {
      searchOn(type);
    }
    for (int at = 0, end; at < places; at = end) {
      end = collector.endOfElement(at);
      ElementNode element = collector.element(at);
      if (!(inherits && element instanceof ClassNode) && isWanted(element)) {
        searchAmong(collector, at, end);
      }
    }
  }

  /** Searches the annotations at some places, which are those of one element. */
  private void searchAmong(AnnotatedElementCollector collector, int start, int end) {
    ElementNode element = collector.element(start);
    // Nearly always it is just the target, and a search of a class path has very many of those.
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
    List<StoredAnnotation> several = new ArrayList<>();
    for (int at = start; at < end; at++) {
      several.add(collector.annotation(at));
    }
    add(element, finder.findAmong(resolver.resolve(several), element));
  }

  /** Telling the kind decodes a name. */
  private boolean isWanted(ElementNode element) {
    return wantsAllKinds || kinds.contains(element.kind());
  }

  private boolean wantsMoreThanClasses() {
    return kinds.size() > 1 || !kinds.contains(Kind.CLASS);
  }

  /** Here an element can have a hit without an annotation of its own. */
  private void searchWithUnannotated(ClassNode type, boolean isUser) {
    boolean enclosesAll = options.enclosingElements() && !finder.find(type).isEmpty();
    // Type uses are costly to read, and inherit nothing.
    boolean withTypeUses = kinds.contains(Kind.TYPE_USE) && (isUser || options.enclosingElements());
    searchWithTypeUses(type, withTypeUses);
    if (!wantsMoreThanClasses()) {
      return;
    }
    if (!isUser && !enclosesAll && !candidates.anyMethodMayInherit()) {
      return;
    }
    for (MemberNode member : type.members()) {
      boolean isAnnotated = member.attributes().has(StoredAttributeFlags.ANNOTATIONS);
      // A bridge stands for a method that is listed in its own right.
      boolean isLeftOut =
          member.isBridge()
              || (options.enclosingElements() && member.is(AccessFlags.SYNTHETIC) && !isAnnotated);
      boolean mayHaveHit = enclosesAll || (isUser && isAnnotated) || candidates.mayInherit(member);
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
