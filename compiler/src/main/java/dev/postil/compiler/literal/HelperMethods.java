package dev.postil.compiler.literal;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * Generates calls to a literal's helper methods, and then a nested class with those that were
 * called. In a class of their own they cannot clash with the annotation's members.
 */
final class HelperMethods {
  private static final TypeVariableName T = TypeVariableName.get("T");

  private final GeneratedNames names;
  private final TypeElement annotation;
  private final ToStringHelpers toStringHelpers;
  private final Set<MethodSpec> called = new LinkedHashSet<>();

  HelperMethods(GeneratedNames names, TypeElement annotation) {
    this.names = names;
    this.annotation = annotation;
    this.toStringHelpers = new ToStringHelpers(names);
  }

  /** An expression that gives {@code value} and throws if it is null. */
  CodeBlock checked(MemberDeclaration member, CodeBlock value) {
    return call(checkedMethod(), CodeBlock.of("$L, $S", value, describe(member)));
  }

  /** An expression that copies {@code array} and throws if it or an element is null. */
  CodeBlock checkedCopy(MemberDeclaration member, CodeBlock array) {
    called.add(checkedMethod());
    return call(checkedCopyMethod(), CodeBlock.of("$L, $S", array, describe(member)));
  }

  /** An expression that loads a class which the file may not name. */
  CodeBlock load(String binaryName) {
    return call(loadMethod(), CodeBlock.of("$S", binaryName));
  }

  /** An expression that gives the value of {@code member} as source text. */
  CodeBlock toSource(MemberDeclaration member) {
    called.addAll(toStringHelpers.of(member.kind(), member.isArray()));
    return CodeBlock.of("$T.spell($N)", names.helpers(), names.variable(member));
  }

  /** Adds the class of the helpers that have been called, if any have. */
  void addTo(TypeSpec.Builder literal) {
    if (!called.isEmpty()) {
      TypeSpec.Builder helpers = TypeSpec.classBuilder(names.helpers());
      literal.addType(helpers.addModifiers(PRIVATE, STATIC, FINAL).addMethods(called).build());
    }
  }

  private CodeBlock call(MethodSpec helper, CodeBlock arguments) {
    called.add(helper);
    return CodeBlock.of("$T.$N($L)", names.helpers(), helper, arguments);
  }

  private static String describe(MemberDeclaration member) {
    return "@" + member.owner().getQualifiedName() + ": member '" + member.name() + "'";
  }

  private MethodSpec checkedMethod() {
    return MethodSpec.methodBuilder("checked")
        .addModifiers(STATIC)
        .addTypeVariable(T)
        .returns(T)
        .addParameter(T, "value")
        .addParameter(names.of(String.class), "member")
        .addCode(
            """
            if (value == null) {
              throw new $T(member + " was given null, which no annotation can hold");
            }
            return value;
            """,
            names.of(IllegalArgumentException.class))
        .build();
  }

  private MethodSpec checkedCopyMethod() {
    return MethodSpec.methodBuilder("checkedCopy")
        .addModifiers(STATIC)
        .addTypeVariable(T)
        .returns(ArrayTypeName.of(T))
        .addParameter(ArrayTypeName.of(T), "array")
        .addParameter(names.of(String.class), "member")
        .addCode(
            """
            T[] copy = checked(array, member).clone();
            for (T element : copy) {
              checked(element, member);
            }
            return copy;
            """)
        .build();
  }

  private MethodSpec loadMethod() {
    return MethodSpec.methodBuilder("load")
        .addModifiers(STATIC)
        .returns(names.of(Class.class))
        .addParameter(names.of(String.class), "name")
        .addCode(
            """
            try {
              return $T.forName(name, false, $T.class.getClassLoader());
            } catch ($T missing) {
              throw new $T(name, missing);
            }
            """,
            names.of(Class.class),
            names.of(annotation),
            names.of(ClassNotFoundException.class),
            names.of(TypeNotPresentException.class))
        .build();
  }
}
