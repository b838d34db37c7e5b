package dev.postil.compiler.literal;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.postil.compiler.names.Mirrors;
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
final class Values {
  private final Naming naming;
  private final Access access;
  private final Support support;

  Values(Naming naming, Access access, Support support) {
    this.naming = naming;
    this.access = access;
    this.support = support;
  }

  /** Refuses null in {@code argument}, and copies what its owner could change later. */
  CodeBlock copy(Member member, CodeBlock argument) {
    Kind kind = member.kind();
    if (kind.isPrimitive() && !member.isArray()) {
      return argument;
    }
    CodeBlock checked =
        member.isArray() && !kind.isPrimitive()
            ? support.checkedCopy(member, argument)
            : support.checked(member, argument);
    if (kind == Kind.ANNOTATION) {
      return CodeBlock.of("$T.copy($L)", naming.copyOf(member.elementClass()), checked);
    }
    return kind.isPrimitive() ? CodeBlock.of("$L.clone()", checked) : checked;
  }

  /** Whether the default takes work to make, and is therefore made once. */
  boolean isDefaultShared(Member member) {
    AnnotationValue value = member.defaultValue();
    return value != null
        && (member.isArray()
            || member.kind() == Kind.ANNOTATION
            || (value.getValue() instanceof TypeMirror type && !canName(type)));
  }

  CodeBlock defaultOf(Member member) {
    return isDefaultShared(member)
        ? CodeBlock.of("$N", naming.defaultOf(member))
        : spell(member, member.defaultValue());
  }

  /** The expression for {@code value} as the whole value of {@code member}. */
  CodeBlock spell(Member member, @Nullable AnnotationValue value) {
    if (value == null) {
      throw new Unresolved();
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

  private CodeBlock element(Member member, AnnotationValue written) {
    Object value = written.getValue();
    Kind kind = member.kind();
    if (kind == Kind.CLASS && value instanceof TypeMirror type) {
      return classValue(type);
    } else if (kind == Kind.ENUM && value instanceof VariableElement constant) {
      return CodeBlock.of("$T.$L", naming.of(member.elementClass()), constant.getSimpleName());
    } else if (kind == Kind.ANNOTATION && value instanceof AnnotationMirror annotation) {
      return annotation(member.elementClass(), annotation);
    }
    // For a constant that it cannot find, javac gives a string that it prints without quotes.
    if (kind.box().isInstance(value) && !written.toString().equals("<error>")) {
      return CodeBlock.of("$L", Literals.of(value));
    }
    throw new Unresolved();
  }

  private CodeBlock annotation(TypeElement type, AnnotationMirror annotation) {
    return CodeBlock.of(
        "new $T($L)",
        naming.copyOf(type),
        Member.allOf(type).stream()
            .map(member -> spell(member, valueIn(annotation, member)))
            .collect(CodeBlock.joining(",$W")));
  }

  private static @Nullable AnnotationValue valueIn(AnnotationMirror annotation, Member member) {
    for (var entry : annotation.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(member.name())) {
        return entry.getValue();
      }
    }
    return member.defaultValue();
  }

  private CodeBlock classValue(TypeMirror type) {
    return canName(type)
        ? CodeBlock.of("$T.class", erasure(type))
        : support.load(binaryName(type, ""));
  }

  private boolean canName(TypeMirror type) {
    return switch (type.getKind()) {
      case ERROR -> throw new Unresolved();
      case ARRAY -> canName(((ArrayType) type).getComponentType());
      case DECLARED -> access.allows(Mirrors.element(type));
      default -> true;
    };
  }

  private String binaryName(TypeMirror type, String brackets) {
    if (type.getKind() == TypeKind.ARRAY) {
      return binaryName(((ArrayType) type).getComponentType(), brackets + "[");
    }
    String name = access.elements().getBinaryName(Mirrors.element(type)).toString();
    return brackets.isEmpty() ? name : brackets + "L" + name + ";";
  }

  private TypeName erasure(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> ArrayTypeName.of(erasure(((ArrayType) type).getComponentType()));
      case DECLARED -> naming.of(Mirrors.element(type));
      default -> TypeName.get(type);
    };
  }
}
