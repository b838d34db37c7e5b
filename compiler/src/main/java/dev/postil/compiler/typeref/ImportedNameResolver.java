package dev.postil.compiler.typeref;

import dev.postil.compiler.diagnostic.CompilerMessage;
import dev.postil.compiler.lookup.AnnotationMirrors;
import dev.postil.generics.Primitives;
import dev.postil.generics.TypeTree;
import dev.postil.generics.TypeTree.ArrayOf;
import dev.postil.generics.TypeTree.Named;
import dev.postil.generics.TypeTree.Wildcard;
import dev.postil.typeref.TypeArgumentRules;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Resolves the text form with the file's imports: its names go to javac as class literals, and the
 * classes that come back take their places, in the same order.
 */
final class ImportedNameResolver {
  private final Iterator<TypeMirror> literals;
  private final CompilerClassLookup classes;

  private ImportedNameResolver(List<TypeMirror> literals, CompilerClassLookup classes) {
    this.literals = literals.iterator();
    this.classes = classes;
  }

  /** The names of classes in {@code text}, each as a class literal would spell it. */
  static List<String> in(TypeTree<String> text) {
    List<String> names = new ArrayList<>();
    collect(text, names);
    return names;
  }

  /** The type that {@code text} spells, given the class for each name {@link #in} it. */
  static TypeTree<TypeMirror> resolve(
      TypeTree<String> text, List<TypeMirror> literals, CompilerClassLookup classes) {
    return text.map(new ImportedNameResolver(literals, classes)::replaceNamed);
  }

  private static void collect(TypeTree<String> text, List<String> names) {
    if (text instanceof ArrayOf<String> array) {
      collect(array.component(), names);
    } else if (text instanceof Wildcard<String> wildcard && wildcard.bound() != null) {
      collect(wildcard.bound(), names);
    } else if (text instanceof Named<String> named && !Primitives.isKeyword(named.type())) {
      if (named.owner() != null) {
        collect(named.owner(), names);
      }
      names.add(withoutArguments(named));
      named.arguments().forEach(argument -> collect(argument, names));
    }
  }

  private static String withoutArguments(Named<String> text) {
    return text.owner() == null ? text.type() : withoutArguments(text.owner()) + "." + text.type();
  }

  private Named<TypeMirror> replaceNamed(Named<String> text) {
    if (Primitives.isKeyword(text.type())) {
      return Named.plain(Objects.requireNonNull(classes.find(text.type())));
    }
    Named<TypeMirror> owner = text.owner() == null ? null : replaceNamed(text.owner());
    TypeMirror type = literals.next();
    if (owner == null && TypeArgumentRules.needsOwner(type, classes)) {
      refuseImplicitOwner(text.type(), (DeclaredType) type);
      if (!text.arguments().isEmpty() && isNamedThroughSubclass(text.type(), type)) {
        throw TypeArgumentRules.namedThroughSubclass(type, classes);
      }
    }
    List<TypeTree<TypeMirror>> arguments = new ArrayList<>();
    text.arguments().forEach(argument -> arguments.add(argument.map(this::replaceNamed)));
    return TypeArgumentRules.checked(classes.types().erasure(type), owner, arguments, classes);
  }

  private static boolean isNamedThroughSubclass(String name, TypeMirror inner) {
    String[] parts = name.split("\\.", -1);
    Element outer =
        Objects.requireNonNull(AnnotationMirrors.typeElement(inner).getEnclosingElement());
    return parts.length > 1 && !outer.getSimpleName().contentEquals(parts[parts.length - 2]);
  }

  /**
   * Within {@code Outer<T>}, the name {@code Inner} means {@code Outer<T>.Inner}, not a raw type. A
   * subclass of {@code Outer} passes its arguments on in the same way.
   */
  private void refuseImplicitOwner(String name, DeclaredType type) {
    for (TypeMirror enclosing = type.getEnclosingType();
        enclosing.getKind() == TypeKind.DECLARED;
        enclosing = ((DeclaredType) enclosing).getEnclosingType()) {
      if (!((DeclaredType) enclosing).getTypeArguments().isEmpty()) {
        throw CompilerMessage.IMPLICIT_OWNER.exception(name, type, classes.sourceName(type));
      }
    }
  }
}
