package dev.postil.check.policy;

import dev.postil.Search;
import dev.postil.check.names.JdkAnnotationTypes;
import dev.postil.check.names.NameMatcher;
import dev.postil.check.names.Suggestions;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import dev.postil.index.check.framework.ClassPathQueries;
import dev.postil.index.check.framework.CompilerCopiedAnnotations;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The application as {@code find} sees it, joined to the elements that the rules judge. */
final class Elements {
  private final AnnotationIndex index;
  private final ClassPath path;
  private final Map<IndexedElement, Map<String, MemberNode>> members = new HashMap<>();
  private final Map<String, List<String>> typesByName = new HashMap<>();
  private @Nullable Set<String> declared;

  Elements(AnnotationIndex index, ClassPath path) {
    this.index = index;
    this.path = path;
  }

  /**
   * The annotation types that a name or wildcard stands for. If there are none, it is a mistake.
   */
  List<String> typesCalled(String name) {
    return typesByName.computeIfAbsent(
        name,
        typed -> {
          List<String> used = NameMatcher.matchingWithWildcards(typed, index.annotationTypes());
          List<String> known =
              used.isEmpty() ? NameMatcher.matchingWithWildcards(typed, declared()) : used;
          return known.isEmpty() ? JdkAnnotationTypes.matching(typed) : known;
        });
  }

  List<String> typesCalled(List<String> names) {
    return names.stream().flatMap(name -> typesCalled(name).stream()).distinct().toList();
  }

  String didYouMean(String name) {
    return Suggestions.didYouMean(name, declared());
  }

  private Set<String> declared() {
    if (declared == null) {
      declared = new TreeSet<>(index.knownAnnotationTypes());
      declared.addAll(index.annotationTypes());
    }
    return declared;
  }

  /** The uses in the application's own source, before any filter but the kind. */
  List<Use> uses(Selector selector) {
    IndexedElement.Kind[] kinds =
        selector.kinds().isEmpty()
            ? IndexedElement.Kind.values()
            : selector.kinds().toArray(IndexedElement.Kind[]::new);
    return typesCalled(selector.annotations()).stream()
        .flatMap(type -> index.query(type).with(selector.search()).onKinds(kinds).uses().stream())
        .filter(use -> use.element().isOwn().orElse(true) && isWritten(nodeOf(use.element())))
        .toList();
  }

  private boolean isWritten(ElementNode element) {
    return path.isOwn(element)
        && (element.kind() == IndexedElement.Kind.PACKAGE
            || !ClassPathQueries.isGenerated(element.type()))
        && !CompilerCopiedAnnotations.isInAddedMember(element);
  }

  /** For each type that has one of these names, the nearest use, which hides those further away. */
  List<Use> nearest(IndexedElement element, List<String> names, Search search) {
    return typesCalled(names).stream()
        .flatMap(type -> element.explain(type, search).stream().limit(1))
        .toList();
  }

  /** The uses on a class. */
  List<Use> nearest(ClassNode type, List<String> names, Search search) {
    return index
        .element(IndexedElement.Kind.CLASS, type.name())
        .map(each -> nearest(each, names, search))
        .orElse(List.of());
  }

  /** The application's concrete classes below that of an element. */
  List<ClassNode> subclasses(ElementNode element) {
    return path.subtypes(element.type()).stream()
        .filter(Types::isConcrete)
        .filter(this::isWritten)
        .toList();
  }

  /** Those of the {@link #subclasses} that inherit a member, and do not override it. */
  List<ClassNode> heirs(ElementNode element) {
    ElementNode member = element instanceof ParameterNode parameter ? parameter.parent() : element;
    return switch (member.kind()) {
      case FIELD -> subclasses(member);
      case METHOD ->
          subclasses(member).stream().filter(type -> Types.methods(type).contains(member)).toList();
      default -> List.of();
    };
  }

  /** A type use counts as its declaration. */
  ElementNode nodeOf(IndexedElement element) {
    return switch (element.kind()) {
      case MODULE -> path.type("module-info");
      case PACKAGE -> path.type(element.id() + ".package-info");
      case CLASS -> path.type(element.id());
      case TYPE_USE -> nodeOf(element.owner().orElseThrow());
      case PARAMETER ->
          ((MemberNode) nodeOf(element.owner().orElseThrow()))
              .parameters().stream()
                  .filter(each -> each.id().equals(element.id()))
                  .findFirst()
                  .orElseThrow();
      case FIELD, RECORD_COMPONENT, METHOD, CONSTRUCTOR ->
          Objects.requireNonNull(
              members
                  .computeIfAbsent(element.owner().orElseThrow(), this::membersOf)
                  .get(element.kind() + element.id()));
    };
  }

  private Map<String, MemberNode> membersOf(IndexedElement type) {
    Map<String, MemberNode> byId = new HashMap<>();
    nodeOf(type)
        .type()
        .members()
        .forEach(member -> byId.putIfAbsent(member.kind() + member.id(), member));
    return byId;
  }

  /** The type of the annotation in the source that a use comes from: itself, or a composed one. */
  String writtenType(Use use) {
    return use.path().stream()
        .map(IndexedAnnotation::type)
        .filter(type -> path.type(type).asAnnotationType().lookupRules().repeated() == null)
        .findFirst()
        .orElse(use.annotation().type());
  }
}
