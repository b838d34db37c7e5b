package dev.postil.compiler.typeref;

import com.sun.source.util.JavacTask;
import dev.postil.compiler.lookup.AnnotationMirrors;
import dev.postil.generics.Primitives;
import dev.postil.typeref.ClassLookup;
import dev.postil.typeref.WildcardOrRawMarker;
import java.util.Locale;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Answers the questions of the {@code TypeRef} parsers from the compiler's types. */
record CompilerClassLookup(Elements elements, Types types) implements ClassLookup<TypeMirror> {
  CompilerClassLookup(JavacTask task) {
    this(task.getElements(), task.getTypes());
  }

  @Override
  public String name(TypeMirror type) {
    return isClass(type)
        ? elements.getBinaryName(AnnotationMirrors.typeElement(type)).toString()
        : type.getKind().name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String sourceName(TypeMirror type) {
    return isClass(type)
        ? AnnotationMirrors.typeElement(type).getQualifiedName().toString()
        : name(type);
  }

  @Override
  public int typeParameterCount(TypeMirror type) {
    return isClass(type) ? AnnotationMirrors.typeElement(type).getTypeParameters().size() : 0;
  }

  @Override
  public @Nullable TypeMirror component(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY ? ((ArrayType) type).getComponentType() : null;
  }

  @Override
  public @Nullable TypeMirror outer(TypeMirror type) {
    if (!isClass(type)) {
      return null;
    }
    TypeElement element = AnnotationMirrors.typeElement(type);
    return element.getNestingKind() == NestingKind.MEMBER
            && !element.getModifiers().contains(Modifier.STATIC)
        ? erasure((TypeElement) element.getEnclosingElement())
        : null;
  }

  @Override
  public @Nullable TypeMirror find(String name) {
    if (Primitives.isKeyword(name)) {
      TypeKind kind = TypeKind.valueOf(name.toUpperCase(Locale.ROOT));
      return kind == TypeKind.VOID ? types.getNoType(kind) : types.getPrimitiveType(kind);
    }
    return erasure(elements.getTypeElement(name));
  }

  @Override
  public @Nullable TypeMirror member(TypeMirror owner, String name) {
    for (TypeElement member :
        ElementFilter.typesIn(elements.getAllMembers(AnnotationMirrors.typeElement(owner)))) {
      if (member.getSimpleName().contentEquals(name)) {
        return erasure(member);
      }
    }
    return null;
  }

  @Override
  public TypeMirror arrayOf(TypeMirror component) {
    return types.getArrayType(component);
  }

  @Override
  public TypeMirror marker(WildcardOrRawMarker marker) {
    return Objects.requireNonNull(find(marker.binaryName().replace('$', '.')), marker.binaryName());
  }

  /** Whether javac found the class of a literal. It has reported those that it did not. */
  boolean isResolved(@Nullable TypeMirror type) {
    if (type == null) {
      return false;
    }
    TypeKind kind = type.getKind();
    return kind == TypeKind.ARRAY
        ? isResolved(component(type))
        : kind == TypeKind.DECLARED || kind == TypeKind.VOID || kind.isPrimitive();
  }

  private @Nullable TypeMirror erasure(@Nullable TypeElement element) {
    return element == null ? null : types.erasure(element.asType());
  }

  private static boolean isClass(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED;
  }
}
