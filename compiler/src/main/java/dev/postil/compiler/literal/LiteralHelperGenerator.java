package dev.postil.compiler.literal;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;
import static javax.lang.model.element.Modifier.VOLATILE;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * Generates calls to a literal's helper methods, and then a nested class with those that were
 * called. In a class of their own they cannot clash with the annotation's members.
 *
 * <p>Generated code never has a class's name in a string, where relocation and obfuscation would
 * miss it.
 */
final class LiteralHelperGenerator {
  private static final TypeVariableName T = TypeVariableName.get("T");

  private final GeneratedNames names;
  private final ToStringHelpers toStringHelpers;
  private final Set<MethodSpec> called = new LinkedHashSet<>();
  private final List<FieldSpec> fields = new ArrayList<>();

  LiteralHelperGenerator(GeneratedNames names) {
    this.names = names;
    this.toStringHelpers = new ToStringHelpers(names);
  }

  /** An expression that rejects null in {@code argument} and copies it if it is mutable. */
  CodeBlock copy(MemberDeclaration member, CodeBlock argument) {
    MemberKind kind = member.kind();
    if (kind.isPrimitive() && !member.isArray()) {
      return argument;
    }
    called.add(checkedMethod());
    boolean hasElements = member.isArray() && !kind.isPrimitive();
    CodeBlock checked = call(hasElements ? checkedCopyMethod() : checkedMethod(), argument, member);
    if (kind == MemberKind.ANNOTATION) {
      return CodeBlock.of("$T.copy($L)", names.copyOf(member.elementClass()), checked);
    }
    return kind.isPrimitive() ? CodeBlock.of("$L.clone()", checked) : checked;
  }

  /** An expression that reads {@code value} from a static field. */
  CodeBlock constantDefault(MemberDeclaration member, CodeBlock value) {
    String name = names.defaultOf(member);
    fields.add(
        FieldSpec.builder(names.of(member.type()), name, STATIC, FINAL).initializer(value).build());
    return CodeBlock.of("$T.$N", names.helpers(), name);
  }

  /** An expression that makes {@code value} once, or is null while any of the constants is. */
  CodeBlock lazyDefault(MemberDeclaration member, Set<CodeBlock> enumConstants, CodeBlock value) {
    String name = names.defaultOf(member);
    TypeName type = names.of(member.type());
    CodeBlock.Builder ready = CodeBlock.builder().add("$N == null", name);
    enumConstants.forEach(constant -> ready.add("$W&& $L != null", constant));
    fields.add(FieldSpec.builder(type, name, STATIC, VOLATILE).build());
    called.add(
        MethodSpec.methodBuilder(name)
            .addModifiers(STATIC)
            .returns(type)
            .beginControlFlow("if ($L)", ready.build())
            .addStatement("$N = $L", name, value)
            .endControlFlow()
            .addStatement("return $N", name)
            .build());
    return CodeBlock.of("$T.$N()", names.helpers(), name);
  }

  /** An expression that gives a lazy default, and throws if that is still null. */
  CodeBlock initialized(MemberDeclaration member, CodeBlock lazyDefault) {
    String reason = " has a default from an enum that is still being initialized; read it later";
    return call(nullCheck("initialized", IllegalStateException.class, reason), lazyDefault, member);
  }

  /** An expression that asks reflection for a default which source code cannot name. */
  CodeBlock reflectedDefault(MemberDeclaration member) {
    called.add(reflectedDefaultMethod());
    return CodeBlock.of(
        "($T) $T.reflected($T.class, $S)",
        names.of(member.type()),
        names.helpers(),
        names.of(member.owner()),
        member.name());
  }

  /** An expression that gives {@code value}, of {@code member}, as source text. */
  CodeBlock toSource(MemberDeclaration member, CodeBlock value) {
    called.addAll(toStringHelpers.of(member.kind(), member.isArray()));
    return CodeBlock.of("$T.spell($L)", names.helpers(), value);
  }

  /** An expression that gives the name that {@code type} has at run time. */
  CodeBlock nameOf(TypeElement type) {
    called.add(toStringHelpers.className());
    return CodeBlock.of("$T.name($T.class)", names.helpers(), names.of(type));
  }

  /** The class of the helpers that have been called. */
  TypeSpec build() {
    return TypeSpec.classBuilder(names.helpers())
        .addModifiers(PRIVATE, STATIC, FINAL)
        .addFields(fields)
        .addMethods(called)
        .build();
  }

  private CodeBlock call(MethodSpec helper, CodeBlock value, MemberDeclaration member) {
    called.add(helper);
    return CodeBlock.of(
        "$T.$N($L, $T.class, $S)",
        names.helpers(),
        helper,
        value,
        names.of(member.owner()),
        member.name());
  }

  private MethodSpec checkedMethod() {
    String reason = " was given null, which no annotation can hold";
    return nullCheck("checked", IllegalArgumentException.class, reason);
  }

  private MethodSpec nullCheck(String name, Class<? extends Exception> thrown, String reason) {
    return aboutMember(MethodSpec.methodBuilder(name).addParameter(T, "value"))
        .addTypeVariable(T)
        .returns(T)
        .beginControlFlow("if (value == null)")
        .addCode(fail(thrown, reason))
        .endControlFlow()
        .addStatement("return value")
        .build();
  }

  private MethodSpec checkedCopyMethod() {
    TypeName array = ArrayTypeName.of(T);
    return aboutMember(MethodSpec.methodBuilder("checkedCopy").addParameter(array, "array"))
        .addTypeVariable(T)
        .returns(array)
        .addCode(
            """
            T[] copy = checked(array, type, member).clone();
            for (T element : copy) {
              checked(element, type, member);
            }
            return copy;
            """)
        .build();
  }

  private MethodSpec reflectedDefaultMethod() {
    String reason =
        " has lost its default; compile the literal again or, after shrinking, apply the rules in"
            + " postil-core's META-INF/proguard";
    return aboutMember(MethodSpec.methodBuilder("reflected"))
        .returns(names.of(Object.class))
        .addCode(
            """
            for ($T method : type.getDeclaredMethods()) {
              $T value = method.getName().equals(member) ? method.getDefaultValue() : null;
              if (value != null) {
                return value;
              }
            }
            """,
            names.of(Method.class),
            names.of(Object.class))
        .addCode(fail(IllegalStateException.class, reason))
        .build();
  }

  /** Adds the two parameters that {@link #fail} puts in its message. */
  private MethodSpec.Builder aboutMember(MethodSpec.Builder method) {
    return method
        .addModifiers(STATIC)
        .addParameter(names.of(Class.class), "type")
        .addParameter(names.of(String.class), "member");
  }

  private CodeBlock fail(Class<? extends Exception> thrown, String reason) {
    called.add(toStringHelpers.className());
    return CodeBlock.of(
        "throw new $T(\"@\" + name(type) + \": member '\" + member$W+ $S);\n",
        names.of(thrown),
        "'" + reason);
  }
}
