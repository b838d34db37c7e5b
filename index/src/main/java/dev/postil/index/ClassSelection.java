package dev.postil.index;

import dev.postil.Search;
import dev.postil.index.live.ElementLoader;
import dev.postil.index.model.ElementNode;
import dev.postil.index.query.Conditions;
import java.lang.annotation.Annotation;

/**
 * A {@link Selection} of classes and interfaces, from {@link AnnotationIndex#selectClasses}:
 *
 * <pre>{@code
 * List<Class<? extends Plugin>> plugins =
 *     index.selectClasses().subtypesOf(Plugin.class).concrete().independent().load(loader);
 * }</pre>
 *
 * @param <T> a supertype of all the classes
 */
public final class ClassSelection<T> extends Selection<ClassSelection<T>, Class<? extends T>> {
  private final Class<T> supertype;

  ClassSelection(AnnotationIndex index, Conditions conditions, Class<T> supertype) {
    super(index, conditions);
    this.supertype = supertype;
  }

  @Override
  ClassSelection<T> with(Conditions changed) {
    return new ClassSelection<>(index, changed, supertype);
  }

  /**
   * Keeps what extends or implements a type at any distance, but not that type itself. Interfaces
   * are subtypes of {@code Object} too.
   */
  public <U> ClassSelection<U> subtypesOf(Class<U> type) {
    return new ClassSelection<>(index, conditions.subtypesOf(type.getName()), type);
  }

  /** As {@link #subtypesOf(Class)}, by binary name. */
  public ClassSelection<T> subtypesOf(String type) {
    return with(conditions.subtypesOf(index.typeName(type)));
  }

  /**
   * Keeps the classes that declare a method, field or constructor with this annotation. One that
   * only inherits such a member is left out.
   */
  public ClassSelection<T> withMemberAnnotatedWith(Class<? extends Annotation> annotation) {
    return withMemberAnnotatedWith(annotation.getName());
  }

  /** Keeps the classes that declare a member on which a search finds this annotation. */
  public ClassSelection<T> withMemberAnnotatedWith(
      Class<? extends Annotation> annotation, Search search) {
    return withMemberAnnotatedWith(annotation.getName(), search);
  }

  /** As {@link #withMemberAnnotatedWith(Class)}, by binary name. */
  public ClassSelection<T> withMemberAnnotatedWith(String annotation) {
    return withMemberAnnotatedWith(annotation, Search.standard());
  }

  /** As {@link #withMemberAnnotatedWith(Class, Search)}, by binary name. */
  public ClassSelection<T> withMemberAnnotatedWith(String annotation, Search search) {
    return with(conditions.memberAnnotated(index.typeName(annotation), index.optionsOf(search)));
  }

  /** Keeps the top-level and the static nested classes, which need no outer instance. */
  public ClassSelection<T> independent() {
    return with(conditions.independent());
  }

  @Override
  Class<? extends T> loadElement(ElementNode element, ElementLoader loader)
      throws ClassNotFoundException {
    Class<?> type = loader.loadClass(element.type());
    if (!supertype.isAssignableFrom(type)) {
      throw new ClassCastException(
          type.getName()
              + " of "
              + type.getClassLoader()
              + " is no subtype of "
              + supertype.getName()
              + " of "
              + supertype.getClassLoader());
    }
    return type.asSubclass(supertype);
  }
}
