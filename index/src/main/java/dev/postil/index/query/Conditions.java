package dev.postil.index.query;

import static java.util.Objects.requireNonNull;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.IndexAnnotationModel;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.StoredClass;
import dev.postil.search.AnnotationFinder;
import dev.postil.search.SearchMatch;
import dev.postil.search.SearchOptions;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What a selection asks of its elements, and the search for those that meet it. It is immutable.
 */
public final class Conditions {
  /** A search must find this annotation if it is {@code required}, and otherwise must not. */
  private record Annotated(String annotation, SearchOptions options, boolean required) {}

  private final Kind kind;
  private final List<Annotated> annotations = new ArrayList<>();
  private final List<String> supertypes = new ArrayList<>();
  private final List<Predicate<ElementNode>> predicates = new ArrayList<>();
  private final List<Annotated> memberAnnotations = new ArrayList<>();
  private boolean publicOnly;
  private boolean concrete;
  private boolean independent;

  /** Starts with no condition, so that every element of this kind is selected. */
  public Conditions(Kind kind) {
    this.kind = kind;
  }

  private Conditions copy() {
    Conditions copy = new Conditions(kind);
    copy.annotations.addAll(annotations);
    copy.supertypes.addAll(supertypes);
    copy.predicates.addAll(predicates);
    copy.memberAnnotations.addAll(memberAnnotations);
    copy.publicOnly = publicOnly;
    copy.concrete = concrete;
    copy.independent = independent;
    return copy;
  }

  public Conditions annotated(String annotation, SearchOptions options, boolean required) {
    Conditions more = copy();
    more.annotations.add(new Annotated(annotation, options, required));
    return more;
  }

  public Conditions memberAnnotated(String annotation, SearchOptions options) {
    Conditions more = copy();
    more.memberAnnotations.add(new Annotated(annotation, options, true));
    return more;
  }

  public Conditions publicOnly() {
    Conditions more = copy();
    more.publicOnly = true;
    return more;
  }

  public Conditions subtypesOf(String type) {
    Conditions more = copy();
    more.supertypes.add(type);
    return more;
  }

  public Conditions where(Predicate<ElementNode> predicate) {
    Conditions more = copy();
    more.predicates.add(predicate);
    return more;
  }

  public Conditions concrete() {
    Conditions more = copy();
    more.concrete = true;
    return more;
  }

  public Conditions independent() {
    Conditions more = copy();
    more.independent = true;
    return more;
  }

  /** Whether a member with no annotation of its own could meet the conditions. */
  public boolean needsUnannotatedMembers() {
    for (Annotated condition : memberAnnotations) {
      if (condition.options().enclosingElements()) {
        return true;
      }
    }
    return kind != Kind.CLASS
        && (firstRequired() < 0 || annotations.get(firstRequired()).options().enclosingElements());
  }

  /**
   * The index of the first annotation that must be found, or -1. The search starts from its uses.
   */
  private int firstRequired() {
    for (int i = 0; i < annotations.size(); i++) {
      if (annotations.get(i).required()) {
        return i;
      }
    }
    return -1;
  }

  public List<ElementNode> select(ClassResolver resolver) {
    BitSet classes = resolver.allIds();
    for (String supertype : supertypes) {
      classes.and(resolver.subtypes().of(resolver.type(supertype)));
    }
    for (Annotated condition : memberAnnotations) {
      classes = declaringAMember(condition, classes, resolver);
    }
    int first = firstRequired();
    List<ElementNode> selected = new ArrayList<>();
    for (ElementNode element :
        first < 0
            ? declaredIn(resolver.reported(classes))
            : annotatedWith(annotations.get(first), EnumSet.of(kind), classes, resolver)) {
      if (hasRequiredModifiers(element)) {
        selected.add(element);
      }
    }
    for (int i = 0; i < annotations.size(); i++) {
      if (i != first) {
        selected = keepMatching(annotations.get(i), selected, resolver);
      }
    }
    for (Predicate<ElementNode> predicate : predicates) {
      selected.removeIf(predicate.negate());
    }
    return selected;
  }

  private List<ElementNode> declaredIn(List<ClassNode> types) {
    List<ElementNode> elements = new ArrayList<>();
    for (ClassNode type : types) {
      for (ElementNode element : kind == Kind.CLASS ? List.of(type) : type.members()) {
        if (element.kind() == kind) {
          elements.add(element);
        }
      }
    }
    return elements;
  }

  /** Those of these classes that declare a field, method or constructor with an annotation. */
  private static BitSet declaringAMember(
      Annotated condition, BitSet classes, ClassResolver resolver) {
    BitSet declaring = new BitSet();
    Set<Kind> members = EnumSet.of(Kind.FIELD, Kind.METHOD, Kind.CONSTRUCTOR);
    for (ElementNode member : annotatedWith(condition, members, classes, resolver)) {
      if (!isGenerated((MemberNode) member)) {
        declaring.set(member.type().tableId());
      }
    }
    return declaring;
  }

  /** The elements in these classes that have an annotation, each once however often it has it. */
  private static Set<ElementNode> annotatedWith(
      Annotated condition, Set<Kind> kinds, BitSet classes, ClassResolver resolver) {
    Set<ElementNode> elements = new LinkedHashSet<>();
    new UseSearch(
            resolver.type(condition.annotation()),
            condition.options(),
            kinds,
            // Not a lambda, since a cold JVM takes milliseconds to link one.
            new UseSearch.Hits() {
              @Override
              public void add(ElementNode element, SearchMatch<ElementNode, AnnotationNode> match) {
                elements.add(element);
              }
            })
        .run(classes);
    return elements;
  }

  private static List<ElementNode> keepMatching(
      Annotated condition, List<ElementNode> elements, ClassResolver resolver) {
    AnnotationFinder<ElementNode, AnnotationNode> finder =
        new AnnotationFinder<>(
            IndexAnnotationModel.INSTANCE,
            condition.options(),
            resolver.type(condition.annotation()));
    List<ElementNode> kept = new ArrayList<>();
    for (ElementNode element : elements) {
      if (finder.find(element).isEmpty() != condition.required()) {
        kept.add(element);
      }
    }
    return kept;
  }

  private boolean hasRequiredModifiers(ElementNode element) {
    if (element instanceof MemberNode member) {
      return !isGenerated(member)
          && !(publicOnly && !member.is(Modifier.PUBLIC))
          && !(concrete && member.isExecutable() && member.is(Modifier.ABSTRACT));
    }
    StoredClass type = requireNonNull(element.type().record());
    boolean isIndependent =
        type.declaringClass() != null
            ? Modifier.isStatic(type.flags())
            : type.enclosingClass() == null;
    return !(concrete && (type.flags() & (Modifier.ABSTRACT | Modifier.INTERFACE)) != 0)
        && (isIndependent || !independent)
        && (Modifier.isPublic(type.flags()) || !publicOnly);
  }

  /**
   * Whether a compiler made the member up. Some of Kotlin's bridges are not marked as synthetic.
   */
  private static boolean isGenerated(MemberNode member) {
    return member.is(AccessFlags.SYNTHETIC) || member.isBridge();
  }
}
