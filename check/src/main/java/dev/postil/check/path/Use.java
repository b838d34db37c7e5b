package dev.postil.check.path;

import dev.postil.index.check.engine.Verdict;
import dev.postil.index.check.framework.CompilerCopiedAnnotations;
import dev.postil.index.model.AnnotationNode;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.DeferredValueError;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An annotation on an element, with the values that apply there.
 *
 * @param element where it is written
 * @param annotation with its defaults, and the values that aliases of a composed annotation give it
 */
public record Use(ElementNode element, AnnotationNode annotation) {
  /** The binary name of its type. */
  public String type() {
    return annotation.type().name();
  }

  /** Its name in messages, such as {@code @Transactional}. */
  public String name() {
    return Verdict.written(type());
  }

  /** The class that holds it. */
  public ClassNode owner() {
    return element.type();
  }

  /** The field or method that it stands on or in; null on a class. */
  public @Nullable MemberNode member() {
    ElementNode around = element;
    while (around != null && !(around instanceof MemberNode)) {
      around = around.parent();
    }
    return (MemberNode) around;
  }

  /** Whether a member is given a value, rather than left at its default. */
  public boolean isSet(String member) {
    return annotation.setMembers().contains(member);
  }

  /** False if the member does not exist. */
  public boolean flag(String member) {
    return Boolean.TRUE.equals(annotation.values().get(member));
  }

  /** The first of {@link #strings}, or an empty text. */
  public String string(String... members) {
    return strings(members).stream().findFirst().orElse("");
  }

  /**
   * The values of these members, each item of an array by itself: texts that are not empty, binary
   * names of classes, names of enum constants, and numbers.
   */
  public List<String> strings(String... members) {
    return Stream.of(members)
        .flatMap(this::items)
        .filter(item -> !(item instanceof AnnotationNode || item instanceof DeferredValueError))
        .map(Object::toString)
        .filter(text -> !text.isEmpty())
        .distinct()
        .toList();
  }

  /** The annotations that are the value of a member. */
  public List<Use> nested(String member) {
    return items(member)
        .filter(AnnotationNode.class::isInstance)
        .map(item -> new Use(element, (AnnotationNode) item))
        .toList();
  }

  /**
   * The value of a member, or each of its items. One missing class breaks a whole member for
   * reflection, so its names come from the file.
   */
  private Stream<?> items(String member) {
    Object value = annotation.values().get(member);
    if (value instanceof DeferredValueError) {
      value = annotation.stored().values().get(member);
    }
    return value instanceof List<?> items ? items.stream() : Stream.ofNullable(value);
  }

  /** The verdict that this annotation does nothing. */
  public Verdict dead(String cause) {
    return verdict(Verdict.Kind.DEAD, cause);
  }

  /** The verdict that it looks like a mistake, which gives a note. */
  public Verdict doubt(String cause) {
    return verdict(Verdict.Kind.DOUBT, cause);
  }

  /** The verdict that the rule cannot tell, which keeps it from being called in effect. */
  public Verdict unknown(String because) {
    return verdict(Verdict.Kind.UNKNOWN, because);
  }

  private Verdict verdict(Verdict.Kind kind, String cause) {
    return Verdict.of(kind, element, type(), cause)
        .at(CompilerCopiedAnnotations.original(element, type()));
  }
}
