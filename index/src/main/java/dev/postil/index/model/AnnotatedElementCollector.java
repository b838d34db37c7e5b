package dev.postil.index.model;

import static java.util.Objects.requireNonNull;

import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredAnnotationScanner;
import dev.postil.index.store.StoredAttributes;
import dev.postil.index.store.StoredClass;
import dev.postil.index.store.StoredMember;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lists the elements of a class on which some annotation types stand, each with those annotations.
 * An element decodes its other annotations only if it is asked for them. For one thread.
 */
public final class AnnotatedElementCollector implements StoredAnnotationScanner.Visitor {
  /** An element, and the wanted annotations on it in class file order. */
  public record Annotated(ElementNode element, List<StoredAnnotation> annotations) {}

  private final StoredAnnotationScanner scanner;
  private List<Annotated> found = List.of();

  /** The class or member that is being scanned, and where its elements start in {@link #found}. */
  private @Nullable ElementNode declaration;

  private int first;

  public AnnotatedElementCollector(Set<String> annotationTypes) {
    scanner = new StoredAnnotationScanner(annotationTypes, this);
  }

  /** In outline order: a declaration, the types that it names, then each parameter likewise. */
  public List<Annotated> collect(ClassNode type) {
    found = new ArrayList<>();
    declaration = type;
    first = 0;
    StoredClass record = type.record();
    if (record != null) {
      scanner.scan(record);
    }
    return found;
  }

  @Override
  public void enter(StoredMember member) {
    declaration = new MemberNode(requireNonNull(declaration).type(), member);
    first = found.size();
  }

  @Override
  public void onDeclaration(StoredAnnotation annotation) {
    add(requireNonNull(declaration), annotation);
  }

  @Override
  public void onParameter(StoredAnnotation annotation, int index, int tableLength) {
    if (declaration instanceof MemberNode method) {
      int parameter = method.firstDeclaredParameter(tableLength) + index;
      if (parameter < method.parameterCount()) {
        add(new ParameterNode(method, parameter), annotation);
      }
    }
  }

  @Override
  public void onType(StoredAttributes.TypeAnnotation annotation) {
    ElementNode owner = TypeAnnotationTargets.ownerOf(requireNonNull(declaration), annotation);
    String position = owner == null ? null : TypeAnnotationTargets.positionOf(owner, annotation);
    if (position != null) {
      add(new TypeUseNode(requireNonNull(owner), position, null), annotation.annotation());
    }
  }

  /** Finds or inserts the element among those of the current declaration. */
  private void add(ElementNode element, StoredAnnotation annotation) {
    if (declaration instanceof MemberNode member && member.isStaticInitializer()) {
      return;
    }
    int low = first;
    for (int high = found.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      int order = compare(found.get(middle).element(), element);
      if (order == 0) {
        found.get(middle).annotations().add(annotation);
        return;
      }
      low = order < 0 ? middle + 1 : low;
      high = order < 0 ? high : middle;
    }
    List<StoredAnnotation> annotations = new ArrayList<>(1);
    annotations.add(annotation);
    found.add(low, new Annotated(element, annotations));
  }

  private static int compare(ElementNode one, ElementNode other) {
    int order = parameterOf(one) - parameterOf(other);
    return order != 0 ? order : positionOf(one).compareTo(positionOf(other));
  }

  private static int parameterOf(ElementNode element) {
    ElementNode declared = element instanceof TypeUseNode use ? use.parent() : element;
    return declared instanceof ParameterNode parameter ? parameter.index() : -1;
  }

  private static String positionOf(ElementNode element) {
    return element instanceof TypeUseNode use ? use.position() : "";
  }
}
