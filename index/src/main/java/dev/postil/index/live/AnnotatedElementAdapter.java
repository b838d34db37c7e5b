package dev.postil.index.live;

import static java.util.Objects.requireNonNull;

import dev.postil.index.model.ElementNode;
import dev.postil.index.model.IndexAnnotationModel;
import dev.postil.reflect.ReflectionAnnotationModel;
import dev.postil.reflect.UnloadedAnnotatedElement;
import dev.postil.search.AnnotationFinder;
import dev.postil.search.AnnotationPresence;
import dev.postil.search.Hierarchy;
import dev.postil.search.SearchMatch;
import dev.postil.search.SearchOptions;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Array;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An indexed element as an {@code AnnotatedElement} with real annotations. Its class is never
 * loaded.
 */
public final class AnnotatedElementAdapter implements UnloadedAnnotatedElement {
  private final ElementNode node;
  private final ClassLoader loader;
  private volatile @Nullable List<Annotation> declared;

  public AnnotatedElementAdapter(ElementNode node, ClassLoader loader) {
    this.node = node;
    this.loader = loader;
  }

  @Override
  public Annotation[] getDeclaredAnnotations() {
    List<Annotation> known = declared;
    if (known == null) {
      AnnotationInstantiator instantiator = new AnnotationInstantiator(loader);
      known = instantiator.visibleOn(node);
      declared = instantiator.awaitsInitialization() ? null : known;
    }
    return known.toArray(new Annotation[0]);
  }

  @Override
  public Annotation[] getAnnotations() {
    return AnnotationPresence.present(ReflectionAnnotationModel.INSTANCE, this)
        .toArray(new Annotation[0]);
  }

  @Override
  public <T extends Annotation> @Nullable T getAnnotation(Class<T> type) {
    requireNonNull(type, "type");
    for (Annotation annotation : getAnnotations()) {
      if (annotation.annotationType() == type) {
        return type.cast(annotation);
      }
    }
    return null;
  }

  @Override
  public <T extends Annotation> T[] getAnnotationsByType(Class<T> type) {
    return toArray(finder(type).find(this), type);
  }

  @Override
  public <T extends Annotation> T[] getDeclaredAnnotationsByType(Class<T> type) {
    return toArray(finder(type).findDeclared(this), type);
  }

  private static AnnotationFinder<AnnotatedElement, Annotation> finder(Class<?> type) {
    return new AnnotationFinder<>(ReflectionAnnotationModel.INSTANCE, SearchOptions.STANDARD, type);
  }

  @SuppressWarnings("unchecked") // The array is made of that type.
  private static <T extends Annotation> T[] toArray(
      List<SearchMatch<AnnotatedElement, Annotation>> hits, Class<T> type) {
    return hits.stream()
        .map(SearchMatch::annotation)
        .toArray(length -> (T[]) Array.newInstance(type, length));
  }

  @Override
  public @Nullable AnnotatedElement superclass() {
    ElementNode superclass = IndexAnnotationModel.INSTANCE.superclass(node);
    return superclass == null ? null : new AnnotatedElementAdapter(superclass, loader);
  }

  @Override
  public List<AnnotatedElement> hierarchy() {
    return adapt(new Hierarchy<>(IndexAnnotationModel.INSTANCE).of(node));
  }

  @Override
  public List<AnnotatedElement> enclosingElements() {
    return adapt(IndexAnnotationModel.INSTANCE.enclosingElements(node));
  }

  private List<AnnotatedElement> adapt(List<ElementNode> nodes) {
    return nodes.stream()
        .<AnnotatedElement>map(each -> new AnnotatedElementAdapter(each, loader))
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AnnotatedElementAdapter element
        && node.equals(element.node)
        && loader.equals(element.loader);
  }

  @Override
  public int hashCode() {
    return node.hashCode();
  }

  @Override
  public String toString() {
    return node.id();
  }
}
