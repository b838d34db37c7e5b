package dev.postil.index.model;

import dev.postil.index.store.Descriptors;
import dev.postil.index.store.Flags;
import dev.postil.index.store.RawAnnotation;
import dev.postil.search.TypeFacts;
import dev.postil.search.View;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The annotations in class files, as the search engine sees them. */
public final class IndexView extends IndexStructure implements View<Node, AnnotationNode> {
  public static final IndexView INSTANCE = new IndexView();

  private IndexView() {}

  @Override
  public List<AnnotationNode> declared(Node element) {
    return element.annotations();
  }

  @Override
  public Node typeOf(AnnotationNode annotation) {
    return annotation.type();
  }

  @Override
  public TypeFacts<Node> facts(Node annotationType) {
    return annotationType.type().asAnnotationType().facts();
  }

  @Override
  public @Nullable Object value(AnnotationNode annotation, String member) {
    return annotation.values().get(member);
  }

  @Override
  public @Nullable Node classValue(AnnotationNode annotation, String member) {
    return value(annotation, member) instanceof RawAnnotation.ClassRef type
        ? annotation.type().universe().type(type.typeName())
        : null;
  }

  @Override
  public List<AnnotationNode> contents(AnnotationNode container) {
    List<AnnotationNode> repeats = new ArrayList<>();
    if (value(container, "value") instanceof List<?> items) {
      for (Object item : items) {
        if (item instanceof AnnotationNode repeat) {
          repeats.add(repeat);
        }
      }
    }
    return repeats;
  }

  @Override
  public @Nullable AnnotationNode asAnnotation(Object value) {
    return value instanceof AnnotationNode annotation ? annotation : null;
  }

  @Override
  public AnnotationNode with(AnnotationNode annotation, Map<String, Object> values) {
    return annotation.with(values);
  }

  /** One faulty class must not end a search of thousands. */
  @Override
  public Object aliasFailure(String message) {
    return new Broken(Broken.Cause.BAD_ALIAS, message);
  }

  @Override
  public boolean isKnown(Node annotationType) {
    return annotationType.type().asAnnotationType().isKnown();
  }

  @Override
  public List<Node> members(Node annotationType) {
    return new ArrayList<>(annotationType.type().asAnnotationType().members().values());
  }

  @Override
  public @Nullable Object defaultValue(Node member) {
    return Values.defaultOf((MemberNode) member, null);
  }

  @Override
  public @Nullable Node annotationArrayOf(Node member) {
    String descriptor = ((MemberNode) member).descriptor();
    if (!descriptor.startsWith("()[L")) {
      return null;
    }
    ClassNode component =
        member.type().universe().type(Descriptors.typeName(descriptor.substring(3)));
    return component.is(Flags.ANNOTATION) ? component : null;
  }
}
