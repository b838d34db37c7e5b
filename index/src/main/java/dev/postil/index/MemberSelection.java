package dev.postil.index;

import dev.postil.index.live.ElementLoader;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.query.Conditions;
import java.lang.reflect.Member;

/**
 * A {@link Selection} of methods, fields or constructors, each in the class that declares it. Those
 * that a compiler made up, such as bridge methods, are left out.
 *
 * <pre>{@code
 * List<Field> injected = index.selectFields().annotatedWith(Inject.class).load(loader);
 * }</pre>
 *
 * @param <M> {@code Method}, {@code Field} or {@code Constructor}
 */
public final class MemberSelection<M extends Member> extends Selection<MemberSelection<M>, M> {
  MemberSelection(AnnotationIndex index, Conditions conditions) {
    super(index, conditions);
  }

  @Override
  MemberSelection<M> with(Conditions changed) {
    return new MemberSelection<>(index, changed);
  }

  @Override
  @SuppressWarnings("unchecked") // The index makes a selection only for the kind that loads as M.
  M loadElement(ElementNode element, ElementLoader loader) throws ReflectiveOperationException {
    return (M) loader.loadMember((MemberNode) element);
  }
}
