package dev.postil.index.model;

import static java.util.Objects.requireNonNull;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredAnnotationScanner;
import dev.postil.index.store.StoredAttributeFlags;
import dev.postil.index.store.StoredAttributes;
import dev.postil.index.store.StoredClass;
import dev.postil.index.store.StoredMember;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lists the places in a class where some annotation types stand. An element decodes its other
 * annotations only if it is asked for them. For one thread.
 */
public final class AnnotatedElementCollector implements StoredAnnotationScanner.Visitor {
  private final StoredAnnotationScanner scanner;

  // Each place is an element and one of its annotations. The arrays serve class after class.
  private ElementNode[] elements = new ElementNode[16];
  private StoredAnnotation[] annotations = new StoredAnnotation[16];
  private int size;

  /** The class or member that is being scanned, and where its places start; -1 to skip it. */
  private @Nullable ElementNode declaration;

  private int first;

  /** Leaves out parameters and type uses, which are costly to place, unless they are wanted. */
  public AnnotatedElementCollector(Set<String> annotationTypes, Set<Kind> wanted) {
    int parts =
        StoredAttributeFlags.VISIBLE
            | StoredAttributeFlags.INVISIBLE
            | (wanted.contains(Kind.PARAMETER) ? StoredAttributeFlags.PARAMETER_ANNOTATIONS : 0)
            | (wanted.contains(Kind.TYPE_USE) ? StoredAttributeFlags.TYPE_ANNOTATIONS : 0);
    scanner = new StoredAnnotationScanner(annotationTypes, parts, this);
  }

  /**
   * Returns the number of places. They are in outline order: a declaration, the types that it
   * names, then each parameter likewise. Those of one element are in class file order.
   */
  public int collect(ClassNode type) {
    declaration = type;
    size = 0;
    first = 0;
    StoredClass record = type.record();
    if (record != null) {
      scanner.scan(record);
    }
    return size;
  }

  public ElementNode element(int place) {
    return elements[place];
  }

  public StoredAnnotation annotation(int place) {
    return annotations[place];
  }

  /** The next place that belongs to another element, or the number of places. */
  @SuppressWarnings("ReferenceEquality") // The places of an element share one node.
  public int endOfElement(int place) {
    int end = place + 1;
    while (end < size && elements[end] == elements[place]) {
      end++;
    }
    return end;
  }

  @Override
  public void enter(StoredMember member) {
    MemberNode node = new MemberNode(requireNonNull(declaration).type(), member);
    declaration = node;
    first = node.isStaticInitializer() ? -1 : size;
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

  /** Inserts a place among those of the current declaration, after any of the same element. */
  private void add(ElementNode element, StoredAnnotation annotation) {
    if (first < 0) {
      return;
    }
    if (size == elements.length) {
      elements = Arrays.copyOf(elements, size * 2);
      annotations = Arrays.copyOf(annotations, size * 2);
    }
    int low = first;
    ElementNode shared = element;
    for (int high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      int order = compare(elements[middle], element);
      shared = order == 0 ? elements[middle] : shared;
      low = order <= 0 ? middle + 1 : low;
      high = order <= 0 ? high : middle;
    }
    if (low < size) {
      System.arraycopy(elements, low, elements, low + 1, size - low);
      System.arraycopy(annotations, low, annotations, low + 1, size - low);
    }
    elements[low] = shared;
    annotations[low] = annotation;
    size++;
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
