package dev.postil.index.model;

import dev.postil.index.ClassName;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.store.AccessFlags;
import dev.postil.search.AnnotationLookupRules;
import dev.postil.search.AnnotationModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The annotations in class files, as the search engine sees them. */
public final class IndexAnnotationModel extends IndexTypeModel
    implements AnnotationModel<ElementNode, AnnotationNode> {
  public static final IndexAnnotationModel INSTANCE = new IndexAnnotationModel();

  private IndexAnnotationModel() {}

  @Override
  public List<AnnotationNode> declared(ElementNode element) {
    return element.annotations();
  }

  @Override
  public ElementNode typeOf(AnnotationNode annotation) {
    return annotation.type();
  }

  @Override
  public AnnotationLookupRules<ElementNode> lookupRules(ElementNode annotationType) {
    return annotationType.type().asAnnotationType().lookupRules();
  }

  @Override
  public Map<String, Object> values(AnnotationNode annotation) {
    return annotation.values();
  }

  @Override
  public boolean isUnreadable(Object value) {
    return value instanceof DeferredValueError;
  }

  @Override
  public @Nullable ElementNode classValue(AnnotationNode annotation, String member) {
    ClassResolver resolver = annotation.type().resolver();
    // Resolving all values of a @Repeatable would read the JDK's class for it, and slow a start.
    Object value = resolver.isRuntime() ? null : annotation.stored().values().get(member);
    return (value != null ? value : annotation.values().get(member)) instanceof ClassName type
        ? resolver.type(type.typeName())
        : null;
  }

  @Override
  public Map<ElementNode, List<AnnotationNode>> inheritableCache(ElementNode type) {
    return type.type().resolver().inheritable();
  }

  @Override
  public List<AnnotationNode> contents(AnnotationNode container) {
    List<AnnotationNode> repeats = new ArrayList<>();
    if (container.values().get("value") instanceof List<?> items) {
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
    return new DeferredValueError(DeferredValueError.Cause.BAD_ALIAS, message);
  }

  @Override
  public boolean isKnown(ElementNode annotationType) {
    return annotationType.type().asAnnotationType().isKnown();
  }

  @Override
  public List<ElementNode> members(ElementNode annotationType) {
    return new ArrayList<>(annotationType.type().asAnnotationType().members().values());
  }

  @Override
  public @Nullable Object defaultValue(ElementNode member) {
    return ValueResolver.defaultOf((MemberNode) member, null);
  }

  @Override
  public @Nullable ElementNode annotationArrayOf(ElementNode member) {
    String descriptor = ((MemberNode) member).descriptor();
    // String and Class are known by name, since reading them from the JDK would slow a start.
    if (!descriptor.startsWith("()[L")
        || descriptor.equals("()[Ljava/lang/String;")
        || descriptor.equals("()[Ljava/lang/Class;")) {
      return null;
    }
    ClassNode component =
        member.type().resolver().type(Descriptors.typeName(descriptor.substring(3)));
    return component.is(AccessFlags.ANNOTATION) ? component : null;
  }
}
