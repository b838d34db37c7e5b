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
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * Makes calls to the helpers of a generated file, and then the class of those that were called.
 * They stand in a class of their own, where no member's name can clash with theirs.
 */
final class Support {
  private static final TypeVariableName T = TypeVariableName.get("T");

  private final Naming naming;
  private final TypeElement annotation;
  private final SpellingMethods spelling;
  private final Set<MethodSpec> called = new LinkedHashSet<>();

  Support(Naming naming, TypeElement annotation) {
    this.naming = naming;
    this.annotation = annotation;
    this.spelling = new SpellingMethods(naming);
  }

  /** {@code value}, unless it is null. */
  CodeBlock checked(Member member, CodeBlock value) {
    return call(checkedMethod(), CodeBlock.of("$L, $S", value, describe(member)));
  }

  /** A copy of {@code array}, unless it or an element is null. */
  CodeBlock checkedCopy(Member member, CodeBlock array) {
    called.add(checkedMethod());
    return call(checkedCopyMethod(), CodeBlock.of("$L, $S", array, describe(member)));
  }

  /** The class of this binary name, for one that the file may not name. */
  CodeBlock load(String binaryName) {
    return call(loadMethod(), CodeBlock.of("$S", binaryName));
  }

  /** The value of {@code member} as source text. */
  CodeBlock spell(Member member) {
    called.addAll(spelling.of(member.kind(), member.isArray()));
    return CodeBlock.of("$T.spell($N)", naming.support(), naming.variable(member));
  }

  /** The class of all helpers called so far; none if there are none. */
  List<TypeSpec> classes() {
    return called.isEmpty()
        ? List.of()
        : List.of(
            TypeSpec.classBuilder(naming.support())
                .addModifiers(PRIVATE, STATIC, FINAL)
                .addMethods(called)
                .build());
  }

  private CodeBlock call(MethodSpec helper, CodeBlock arguments) {
    called.add(helper);
    return CodeBlock.of("$T.$N($L)", naming.support(), helper, arguments);
  }

  private static String describe(Member member) {
    return "@" + member.owner().getQualifiedName() + ": member '" + member.name() + "'";
  }

  private MethodSpec checkedMethod() {
    return MethodSpec.methodBuilder("checked")
        .addModifiers(STATIC)
        .addTypeVariable(T)
        .returns(T)
        .addParameter(T, "value")
        .addParameter(naming.of(String.class), "member")
        .addCode(
            """
            if (value == null) {
              throw new $T(member + " was given null, which no annotation can hold");
            }
            return value;
            """,
            naming.of(IllegalArgumentException.class))
        .build();
  }

  private MethodSpec checkedCopyMethod() {
    return MethodSpec.methodBuilder("checkedCopy")
        .addModifiers(STATIC)
        .addTypeVariable(T)
        .returns(ArrayTypeName.of(T))
        .addParameter(ArrayTypeName.of(T), "array")
        .addParameter(naming.of(String.class), "member")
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
        .returns(naming.of(Class.class))
        .addParameter(naming.of(String.class), "name")
        .addCode(
            """
            try {
              return $T.forName(name, false, $T.class.getClassLoader());
            } catch ($T missing) {
              throw new $T(name, missing);
            }
            """,
            naming.of(Class.class),
            naming.of(annotation),
            naming.of(ClassNotFoundException.class),
            naming.of(TypeNotPresentException.class))
        .build();
  }
}
