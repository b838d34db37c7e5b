package dev.postil.index.live;

import static java.util.Objects.requireNonNull;

import dev.postil.index.model.IndexView;
import dev.postil.index.model.Node;
import dev.postil.reflect.LiveView;
import dev.postil.reflect.UnloadedElement;
import dev.postil.search.Finder;
import dev.postil.search.Found;
import dev.postil.search.Hierarchy;
import dev.postil.search.Presence;
import dev.postil.search.Rules;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Array;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element of a class that is never loaded, with real annotations. */
public final class LiveElement implements UnloadedElement {
  private final Node node;
  private final ClassLoader loader;
  private volatile @Nullable List<Annotation> declared;

  public LiveElement(Node node, ClassLoader loader) {
    this.node = node;
    this.loader = loader;
  }

  @Override
  public Annotation[] getDeclaredAnnotations() {
    List<Annotation> known = declared;
    if (known == null) {
      known = new LiveAnnotations(loader).visibleOn(node);
      declared = known;
    }
    return known.toArray(new Annotation[0]);
  }

  @Override
  public Annotation[] getAnnotations() {
    return Presence.present(LiveView.INSTANCE, this).toArray(new Annotation[0]);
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
    return toArray(new Finder<>(LiveView.INSTANCE, Rules.STANDARD, type).find(this), type);
  }

  @Override
  public <T extends Annotation> T[] getDeclaredAnnotationsByType(Class<T> type) {
    return toArray(new Finder<>(LiveView.INSTANCE, Rules.STANDARD, type).findDeclared(this), type);
  }

  @SuppressWarnings("unchecked") // The array is made of that type.
  private static <T extends Annotation> T[] toArray(
      List<Found<AnnotatedElement, Annotation>> hits, Class<T> type) {
    return hits.stream()
        .map(Found::annotation)
        .toArray(length -> (T[]) Array.newInstance(type, length));
  }

  @Override
  public @Nullable AnnotatedElement superclass() {
    Node superclass = IndexView.INSTANCE.superclass(node);
    return superclass == null ? null : new LiveElement(superclass, loader);
  }

  @Override
  public List<AnnotatedElement> hierarchy() {
    return new Hierarchy<>(IndexView.INSTANCE)
        .of(node).stream().<AnnotatedElement>map(each -> new LiveElement(each, loader)).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LiveElement element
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
