package dev.postil.index.model;

import static java.util.Objects.requireNonNull;

import dev.postil.generics.Signature;
import dev.postil.index.IndexedElement.Kind;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredAttributes;
import dev.postil.index.store.StoredClass;
import dev.postil.search.ImplicitParameters;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Puts the annotations in a class file on the parameters that they were written on. */
final class StoredParameters extends ImplicitParameters<ElementNode> {
  private final MemberNode method;
  private final StoredClass owner;

  StoredParameters(MemberNode method) {
    super(IndexAnnotationModel.INSTANCE, method);
    this.method = method;
    this.owner = requireNonNull(method.type().record());
  }

  /** The annotations of each parameter in the descriptor. */
  List<List<StoredAnnotation>> annotations(int count) {
    List<StoredAttributes.ParameterTable> tables = method.attributes().parameterTables();
    if (tables.size() == 1 && tables.get(0).parameters().size() == count) {
      return tables.get(0).parameters();
    }
    List<List<StoredAnnotation>> aligned = new ArrayList<>(Collections.nCopies(count, List.of()));
    for (StoredAttributes.ParameterTable table : tables) {
      List<List<StoredAnnotation>> written = table.parameters();

      int first = firstDeclared(written.size());
      for (int i = 0; i < written.size() && first + i < count; i++) {
        List<StoredAnnotation> both = new ArrayList<>(aligned.get(first + i));
        both.addAll(written.get(i));
        aligned.set(first + i, both);
      }
    }
    return aligned;
  }

  /** The parameter of a constructor that a type annotation's index 0 stands for. */
  int typeAnnotationOffset() {
    if (!mayAddInFront()) {
      return 0;
    }
    boolean countsAll =
        (method.type().is(AccessFlags.ENUM)
                && owner.interfaces().contains("groovy.lang.GroovyObject"))
            || (isInLocalClass() && isKotlin());
    if (countsAll) {
      return 0;
    }
    Signature signature = method.signature();
    int declared = signature == null ? 0 : signature.parameters().size();
    for (StoredAttributes.ParameterTable table : method.attributes().parameterTables()) {
      declared = table.parameters().size();
    }
    return firstDeclared(declared > 0 && declared < method.parameterCount() ? declared : UNKNOWN);
  }

  @Override
  protected boolean isInLocalClass() {
    return owner.enclosingClass() != null && owner.declaringClass() == null;
  }

  @Override
  protected boolean isKotlin() {
    return method.type().isKotlin();
  }

  @Override
  protected List<Integer> parameterFlags() {
    return method.parameterFlags();
  }

  @Override
  protected List<String> syntheticFields() {
    List<String> names = new ArrayList<>();
    for (MemberNode field : method.type().members()) {
      if (field.kind() == Kind.FIELD
          && field.is(AccessFlags.SYNTHETIC)
          && !field.is(Modifier.STATIC)) {
        names.add(field.name());
      }
    }
    return names;
  }
}
