package dev.postil.compiler.literal;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.postil.compiler.lookup.AnnotationMirrors;
import dev.postil.source.Literals;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/** The code that gives one member of a literal its default. */
final class DefaultValue {
  private final GeneratedNames names;
  private final Accessibility access;
  private final LiteralHelperGenerator helpers;
  private final Set<CodeBlock> enumConstants = new LinkedHashSet<>();
  private boolean usesReflection;
  private final CodeBlock code;

  DefaultValue(
      MemberDeclaration member,
      GeneratedNames names,
      Accessibility access,
      LiteralHelperGenerator helpers) {
    this.names = names;
    this.access = access;
    this.helpers = helpers;
    CodeBlock value = defaultOf(member);
    boolean allocates = member.isArray() || member.kind() == MemberKind.ANNOTATION;
    if (usesReflection || (allocates && isLazy())) {
      code = helpers.lazyDefault(member, enumConstants, value);
    } else {
      code = allocates ? helpers.constantDefault(member, value) : value;
    }
  }

  /** An expression for the default. It is null if the default is lazy and not available yet. */
  CodeBlock code() {
    return code;
  }

  /**
   * Whether the default must stay out of static initializers. A constant of an enum is null while
   * that enum is being initialized (JLS 12.4.2), and reflection can fail.
   */
  boolean isLazy() {
    return usesReflection || !enumConstants.isEmpty();
  }

  private CodeBlock defaultOf(MemberDeclaration member) {
    AnnotationValue value = member.defaultValue();
    if (value == null) {
      throw new UnresolvedTypeException(member, "a value");
    }
    if (canName(value)) {
      return expression(member, value);
    }
    usesReflection = true;
    return helpers.copy(member, helpers.reflectedDefault(member));
  }

  /** Whether source code can name each class and enum constant that is written in {@code value}. */
  private boolean canName(AnnotationValue written) {
    Object value = written.getValue();
    if (isError(written)) {
      throw new UnresolvedTypeException();
    } else if (value instanceof List<?> elements) {
      return elements.stream().allMatch(element -> canName((AnnotationValue) element));
    } else if (value instanceof AnnotationMirror annotation) {
      return annotation.getElementValues().values().stream().allMatch(this::canName);
    } else if (value instanceof VariableElement constant) {
      return SourceVersion.isName(constant.getSimpleName());
    }
    return !(value instanceof TypeMirror type) || canName(type);
  }

  private boolean canName(TypeMirror type) {
    return switch (type.getKind()) {
      case ERROR -> false; // A class file names it, and it is not on the compile path.
      case ARRAY -> canName(((ArrayType) type).getComponentType());
      case DECLARED -> access.allows(AnnotationMirrors.typeElement(type));
      default -> true;
    };
  }

  /** javac prints what it could not resolve in source as this, and a string in quotes. */
  private static boolean isError(AnnotationValue value) {
    return value.toString().equals("<error>");
  }

  private CodeBlock expression(MemberDeclaration member, AnnotationValue value) {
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
      return CodeBlock.of("$T.class", erasure(type));
    } else if (kind == MemberKind.ENUM && value instanceof VariableElement constant) {
      return enumConstant(member, constant);
    } else if (kind == MemberKind.ANNOTATION && value instanceof AnnotationMirror annotation) {
      return annotation(member.elementClass(), annotation);
    } else if (kind.boxedType().isInstance(value)) {
      return CodeBlock.of("$L", Literals.of(value));
    }
    throw new UnresolvedTypeException(member, "a value of type " + member.elementType());
  }

  private CodeBlock enumConstant(MemberDeclaration member, VariableElement constant) {
    TypeElement type = member.elementClass();
    if (type.getEnclosedElements().stream()
        .noneMatch(declared -> declared.getSimpleName().contentEquals(constant.getSimpleName()))) {
      throw new UnresolvedTypeException(member, type + "." + constant.getSimpleName());
    }
    CodeBlock name = CodeBlock.of("$T.$L", names.of(type), constant.getSimpleName());
    enumConstants.add(name);
    return name;
  }

  private CodeBlock annotation(TypeElement type, AnnotationMirror annotation) {
    return CodeBlock.of(
        "new $T($L)",
        names.copyOf(type),
        MemberDeclaration.allOf(type).stream()
            .map(member -> valueIn(annotation, member))
            .collect(CodeBlock.joining(",$W")));
  }

  private CodeBlock valueIn(AnnotationMirror annotation, MemberDeclaration member) {
    AnnotationValue written = AnnotationMirrors.written(annotation, member.name());
    return written != null ? expression(member, written) : defaultOf(member);
  }

  private TypeName erasure(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> ArrayTypeName.of(erasure(((ArrayType) type).getComponentType()));
      case DECLARED -> names.of(AnnotationMirrors.typeElement(type));
      default -> TypeName.get(type);
    };
  }
}
