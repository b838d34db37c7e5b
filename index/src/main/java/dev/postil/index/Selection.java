package dev.postil.index;

import static java.util.Objects.requireNonNull;

import dev.postil.Search;
import dev.postil.index.live.ElementLoader;
import dev.postil.index.model.ElementNode;
import dev.postil.index.query.Conditions;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * The classes or members of an index that meet some conditions, all of which must hold. A selection
 * is immutable: each condition returns a new one.
 *
 * <pre>{@code
 * List<Method> jobs = index.selectMethods().annotatedWith(Job.class).load(loader);
 * }</pre>
 *
 * <p>Results are unmodifiable, in class path order, then by class name, and then in the order of
 * the class file.
 *
 * @param <S> the selection's own type
 * @param <L> what an element is once it is loaded, such as {@code Method}
 */
public abstract sealed class Selection<S extends Selection<S, L>, L>
    permits ClassSelection, MemberSelection {
  final AnnotationIndex index;
  final Conditions conditions;

  Selection(AnnotationIndex index, Conditions conditions) {
    this.index = index;
    this.conditions = conditions;
  }

  abstract S with(Conditions changed);

  abstract L loadElement(ElementNode element, ElementLoader loader)
      throws ReflectiveOperationException;

  /** Keeps what has this annotation, as {@code getAnnotationsByType} would find it. */
  public S annotatedWith(Class<? extends Annotation> annotation) {
    return annotatedWith(annotation.getName());
  }

  /** Keeps the elements on which a search finds this annotation. */
  public S annotatedWith(Class<? extends Annotation> annotation, Search search) {
    return annotatedWith(annotation.getName(), search);
  }

  /** As {@link #annotatedWith(Class)}, by binary name. */
  public S annotatedWith(String annotation) {
    return annotatedWith(annotation, Search.standard());
  }

  /** As {@link #annotatedWith(Class, Search)}, by binary name. */
  public S annotatedWith(String annotation, Search search) {
    return with(conditions.annotated(index.typeName(annotation), index.optionsOf(search), true));
  }

  /** Keeps what {@link #annotatedWith(Class)} would leave out. */
  public S notAnnotatedWith(Class<? extends Annotation> annotation) {
    return notAnnotatedWith(annotation.getName());
  }

  /** Keeps what {@link #annotatedWith(Class, Search)} would leave out. */
  public S notAnnotatedWith(Class<? extends Annotation> annotation, Search search) {
    return notAnnotatedWith(annotation.getName(), search);
  }

  /** As {@link #notAnnotatedWith(Class)}, by binary name. */
  public S notAnnotatedWith(String annotation) {
    return notAnnotatedWith(annotation, Search.standard());
  }

  /** As {@link #notAnnotatedWith(Class, Search)}, by binary name. */
  public S notAnnotatedWith(String annotation, Search search) {
    return with(conditions.annotated(index.typeName(annotation), index.optionsOf(search), false));
  }

  /** Keeps what is neither abstract nor an interface. */
  public S concrete() {
    return with(conditions.concrete());
  }

  /** Keeps what is itself public, even if the class around it is not. */
  public S publicOnly() {
    return with(conditions.publicOnly());
  }

  /** Keeps the elements that meet any other condition. It is tested after all the rest. */
  public S where(Predicate<? super IndexedElement> condition) {
    requireNonNull(condition, "condition");
    return with(conditions.where(node -> condition.test(new IndexedElement(index, node))));
  }

  /**
   * Returns the elements, with nothing loaded.
   *
   * @throws IllegalStateException if the answer needs members that the scan {@linkplain
   *     IndexBuilder#annotatedMembersOnly left out}
   */
  public List<IndexedElement> elements() {
    return index.wrap(nodes());
  }

  private List<ElementNode> nodes() {
    if (conditions.needsUnannotatedMembers()) {
      index.requireAllMembers("select the unannotated members of");
    }
    return conditions.select(index.resolver());
  }

  /**
   * Loads the elements. No class is initialised.
   *
   * @throws IllegalStateException if any cannot be loaded. The message names each of them and why,
   *     and the errors are its suppressed exceptions.
   */
  public List<L> load(ClassLoader loader) {
    Map<IndexedElement, Throwable> failures = new LinkedHashMap<>();
    List<L> loaded = loadInto(failures, loader);
    if (failures.isEmpty()) {
      return loaded;
    }
    StringBuilder message =
        new StringBuilder("Cannot load ")
            .append(failures.size())
            .append(" of ")
            .append(failures.size() + loaded.size())
            .append(" elements with ")
            .append(loader)
            .append(
                ". Add what they need to its class path, leave them out with where(...), or give load a callback:");
    failures.forEach(
        (element, failure) ->
            message
                .append("\n  ")
                .append(element)
                .append(" in ")
                .append(element.source())
                .append(": ")
                .append(failure));
    IllegalStateException all = new IllegalStateException(message.toString());
    new LinkedHashSet<>(failures.values()).forEach(all::addSuppressed);
    throw all;
  }

  /**
   * Loads the elements that can be loaded, and hands each of the others to a callback with its
   * {@link LinkageError}, {@link ClassNotFoundException} or the like. No class is initialised.
   */
  public List<L> load(
      ClassLoader loader, BiConsumer<? super IndexedElement, ? super Throwable> onFailure) {
    requireNonNull(onFailure, "onFailure");
    Map<IndexedElement, Throwable> failures = new LinkedHashMap<>();
    List<L> loaded = loadInto(failures, loader);
    failures.forEach(onFailure);
    return loaded;
  }

  private List<L> loadInto(Map<IndexedElement, Throwable> failures, ClassLoader loader) {
    ElementLoader elements = new ElementLoader(requireNonNull(loader, "loader"));
    List<L> loaded = new ArrayList<>();
    for (ElementNode node : nodes()) {
      try {
        loaded.add(loadElement(node, elements));
      } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
        failures.put(new IndexedElement(index, node), e);
      }
    }
    return Collections.unmodifiableList(loaded);
  }
}
