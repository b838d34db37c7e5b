package dev.postil.index.model;

import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredClass;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The implementation behind an {@code IndexedElement}. Nodes are made on demand. Threads may race
 * to fill their caches, since each would compute the same value.
 */
public abstract sealed class ElementNode permits ClassNode, MemberNode, ParameterNode, TypeUseNode {
  private volatile @Nullable List<AnnotationNode> annotations;

  public abstract Kind kind();

  public abstract String id();

  /** The class whose file holds this element. */
  public abstract ClassNode type();

  /** The element that this is a part of; null for a class. */
  public abstract @Nullable ElementNode parent();

  /** The annotations in the class file, whatever has become of their types. */
  public abstract List<StoredAnnotation> stored();

  /** The source file with its package's folders, such as {@code com/acme/Shop.java}. */
  public final Optional<String> sourceFile() {
    StoredClass record = type().record();
    String file = record == null ? null : record.attributes().sourceFile();
    if (file == null) {
      return Optional.empty();
    }
    // The attribute should have no folder (JVMS 4.7.10), but some compilers give one.
    String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    String folder =
        type().kind() == Kind.MODULE ? "" : Descriptors.packageOf(type().name()).replace('.', '/');
    return name.isEmpty()
        ? Optional.empty()
        : Optional.of(folder.isEmpty() ? name : folder + "/" + name);
  }

  /** The first line of the method that this element is, or is a part of. */
  public final OptionalInt line() {
    for (ElementNode node = this; node != null; node = node.parent()) {
      if (node instanceof MemberNode member && member.attributes().firstLine() != 0) {
        return OptionalInt.of(member.attributes().firstLine());
      }
    }
    return OptionalInt.empty();
  }

  /** The annotated places in the types that this element's declaration names. */
  public List<TypeUseNode> typeUses() {
    return List.of();
  }

  /** As {@code getDeclaredAnnotations}, and outside the run-time view all others too. */
  public final List<AnnotationNode> annotations() {
    List<AnnotationNode> known = annotations;
    if (known == null) {
      known = type().resolver().resolve(stored());
      annotations = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return id();
  }
}
