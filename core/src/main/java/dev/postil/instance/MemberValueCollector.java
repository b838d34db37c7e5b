package dev.postil.instance;

import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values gathered so far for one annotation. Each is checked as it is set. */
public final class MemberValueCollector<A extends Annotation> {
  private final Class<A> type;
  private final InstanceFactory factory;
  private final @Nullable Object[] values;

  /** Starts with no member set. */
  public MemberValueCollector(Class<A> type) {
    this.type = type;
    this.factory = InstanceFactory.of(type);
    this.values = new Object[factory.members().length];
  }

  /** Starts with the values of an annotation. Its broken members must be set again. */
  public static <A extends Annotation> MemberValueCollector<A> copyOf(A annotation) {
    @SuppressWarnings("unchecked") // A is the annotation's interface, or Annotation itself.
    MemberValueCollector<A> copy =
        new MemberValueCollector<>((Class<A>) annotation.annotationType());
    Object[] snapshot = copy.factory.snapshot(annotation);
    System.arraycopy(snapshot, 0, copy.values, 0, snapshot.length);
    return copy;
  }

  /** Sets the member with this name. */
  public void set(String name, @Nullable Object value) {
    int index = factory.indexOf(name);
    if (index < 0) {
      throw ErrorMessages.unknownMember(factory, name, value);
    }
    values[index] = factory.members()[index].convertAndCheck(value);
  }

  /** Sets the member that the function reads. */
  public void set(Function<? super A, ?> reader, @Nullable Object value) {
    set(MethodReferenceResolver.nameReadBy(type, reader), value);
  }

  /** Makes the annotation, with defaults for the members not set. */
  public A build() {
    AnnotationMember[] members = factory.members();
    Object[] complete = new Object[members.length];
    for (int i = 0; i < members.length; i++) {
      Object value = valueOrDefault(i);
      if (value == null) {
        throw ErrorMessages.missingMembers(
            type, Arrays.stream(members).filter(this::isMissing).toList());
      }
      if (value instanceof BrokenMember broken) {
        throw ErrorMessages.brokenMember(members[i], broken);
      }
      complete[i] = value;
    }
    return type.cast(factory.instantiate(complete));
  }

  private boolean isMissing(AnnotationMember member) {
    return valueOrDefault(factory.indexOf(member.name())) == null;
  }

  private @Nullable Object valueOrDefault(int index) {
    Object value = values[index];
    return value != null ? value : factory.members()[index].defaultValue();
  }
}
