package dev.postil.compiler.literal;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.postil.compiler.lookup.AnnotationMirrors;
import dev.postil.source.Literals;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The expressions that give a field its value: a default, or a safe copy of an argument. */
record ValueExpressions(GeneratedNames names, Accessibility access, HelperMethods helpers) {
  /** An expression that rejects null in {@code argument} and copies it if it is mutable. */
  CodeBlock copy(MemberDeclaration member, CodeBlock argument) {
    MemberKind kind = member.kind();
    if (kind.isPrimitive() && !member.isArray()) {
      return argument;
    }
    CodeBlock checked =
        member.isArray() && !kind.isPrimitive()
            ? helpers.checkedCopy(member, argument)
            : helpers.checked(member, argument);
    if (kind == MemberKind.ANNOTATION) {
      return CodeBlock.of("$T.copy($L)", names.copyOf(member.elementClass()), checked);
    }
    return kind.isPrimitive() ? CodeBlock.of("$L.clone()", checked) : checked;
  }

  /** Whether the default allocates or loads a class, and is therefore kept in a static field. */
  boolean isDefaultCached(MemberDeclaration member) {
    AnnotationValue value = member.defaultValue();
    return value != null
        && (member.isArray()
            || member.kind() == MemberKind.ANNOTATION
            || (value.getValue() instanceof TypeMirror type && !canName(type)));
  }

  CodeBlock defaultOf(MemberDeclaration member) {
    return isDefaultCached(member)
        ? CodeBlock.of("$N", names.defaultOf(member))
        : expression(member, member.defaultValue());
  }

  /** The expression for {@code value} as the whole value of {@code member}. */
  CodeBlock expression(MemberDeclaration member, @Nullable AnnotationValue value) {
    if (value == null) {
      throw new UnresolvedTypeException();
    }
    if (!member.isArray()) {
      return element(member, value);
    }
    List<?> elements = value.getValue() instanceof List<?> list ? list : List.of(value);
    return CodeBlock.of(
        "new $T[] {$L}",
        erasure(member.elementType()),
        elements.stream()
            .map(element -> element(member, (AnnotationValue) element))
            .collect(CodeBlock.joining(",$W")));
  }

  private CodeBlock element(MemberDeclaration member, AnnotationValue written) {
    Object value = written.getValue();
    MemberKind kind = member.kind();
    if (kind == MemberKind.CLASS && value instanceof TypeMirror type) {
      return classValue(type);
    } else if (kind == MemberKind.ENUM && value instanceof VariableElement constant) {
      return CodeBlock.of("$T.$L", names.of(member.elementClass()), constant.getSimpleName());
    } else if (kind == MemberKind.ANNOTATION && value instanceof AnnotationMirror annotation) {
      return annotation(member.elementClass(), annotation);
    }
    // For a constant that it cannot find, javac gives a string that it prints without quotes.
    if (kind.boxedType().isInstance(value) && !written.toString().equals("<error>")) {
      return CodeBlock.of("$L", Literals.of(value));
    }
    throw new UnresolvedTypeException();
  }

  private CodeBlock annotation(TypeElement type, AnnotationMirror annotation) {
    return CodeBlock.of(
        "new $T($L)",
        names.copyOf(type),
        MemberDeclaration.allOf(type).stream()
            .map(member -> expression(member, valueIn(annotation, member)))
            .collect(CodeBlock.joining(",$W")));
  }

  private static @Nullable AnnotationValue valueIn(
      AnnotationMirror annotation, MemberDeclaration member) {
    AnnotationValue written = AnnotationMirrors.written(annotation, member.name());
    return written != null ? written : member.defaultValue();
  }

  private CodeBlock classValue(TypeMirror type) {
    return canName(type)
        ? CodeBlock.of("$T.class", erasure(type))
        : helpers.load(binaryName(type, ""));
  }

  private boolean canName(TypeMirror type) {
    return switch (type.getKind()) {
      case ERROR -> throw new UnresolvedTypeException();
      case ARRAY -> canName(((ArrayType) type).getComponentType());
      case DECLARED -> access.allows(AnnotationMirrors.typeElement(type));
      default -> true;
    };
  }

  private String binaryName(TypeMirror type, String brackets) {
    if (type.getKind() == TypeKind.ARRAY) {
      return binaryName(((ArrayType) type).getComponentType(), brackets + "[");
    }
    String name = access.elements().getBinaryName(AnnotationMirrors.typeElement(type)).toString();
    return brackets.isEmpty() ? name : brackets + "L" + name + ";";
  }

  private TypeName erasure(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> ArrayTypeName.of(erasure(((ArrayType) type).getComponentType()));
      case DECLARED -> names.of(AnnotationMirrors.typeElement(type));
      default -> TypeName.get(type);
    };
  }
}
