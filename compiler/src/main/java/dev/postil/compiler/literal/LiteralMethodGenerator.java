package dev.postil.compiler.literal;

import static java.util.Comparator.comparing;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Generates the fields, the accessors and the four methods that {@link Annotation} declares. */
final class LiteralMethodGenerator {
  private final GeneratedNames names;
  private final LiteralHelperGenerator helpers;
  private final TypeElement annotation;
  private final ClassName self;
  private final List<MemberDeclaration> members;

  /** For a member whose field may be null, the expression for its default; otherwise null. */
  private final Function<MemberDeclaration, @Nullable CodeBlock> lazyDefault;

  LiteralMethodGenerator(
      GeneratedNames names,
      LiteralHelperGenerator helpers,
      TypeElement annotation,
      ClassName self,
      Function<MemberDeclaration, @Nullable CodeBlock> lazyDefault) {
    this.names = names;
    this.helpers = helpers;
    this.annotation = annotation;
    this.self = self;
    this.lazyDefault = lazyDefault;
    this.members = MemberDeclaration.allOf(annotation);
  }

  void addTo(TypeSpec.Builder type) {
    ClassName implemented = names.of(annotation);
    type.addSuperinterface(implemented)
        .addSuperinterface(names.of(Serializable.class))
        .addField(serialVersion());
    for (MemberDeclaration member : members) {
      type.addField(names.of(member.type()), names.variable(member), PRIVATE, FINAL)
          .addMethod(
              override(member.name(), names.of(member.type()))
                  .addStatement(member.isArray() ? "return $L.clone()" : "return $L", value(member))
                  .build());
    }
    type.addMethod(
            override(
                    "annotationType", ParameterizedTypeName.get(names.of(Class.class), implemented))
                .addStatement("return $T.class", implemented)
                .build())
        .addMethod(equalsMethod())
        .addMethod(hashCodeMethod())
        .addMethod(toStringMethod());
  }

  /** The member's value, not copied. */
  private CodeBlock value(MemberDeclaration member) {
    String field = names.variable(member);
    CodeBlock lazy = lazyDefault.apply(member);
    return lazy == null
        ? CodeBlock.of("$N", field)
        : CodeBlock.of("($1N != null ? $1N : $2L)", field, helpers.initialized(member, lazy));
  }

  /** Changes with the members, so that an older stream is refused and leaves no field null. */
  private FieldSpec serialVersion() {
    List<String> signatures =
        members.stream().map(member -> member.name() + " " + storedType(member)).sorted().toList();
    return FieldSpec.builder(long.class, "serialVersionUID", PRIVATE, STATIC, FINAL)
        .initializer("$LL", signatures.hashCode())
        .build();
  }

  private static String storedType(MemberDeclaration member) {
    return member.kind() + (member.isArray() ? "[]" : "");
  }

  private MethodSpec equalsMethod() {
    ClassName implemented = names.of(annotation);
    MethodSpec.Builder method =
        override("equals", TypeName.BOOLEAN).addParameter(names.of(Object.class), "other");
    if (members.isEmpty()) {
      return method.addStatement("return other instanceof $T", implemented).build();
    }
    return method
        .beginControlFlow("if (!(other instanceof $T))", implemented)
        .addStatement("return false")
        .endControlFlow()
        .addStatement("$1T that = ($1T) other", implemented)
        .addStatement(
            "return $L", members.stream().map(this::isEqual).collect(CodeBlock.joining("\n&& ")))
        .build();
  }

  private CodeBlock isEqual(MemberDeclaration member) {
    String field = names.variable(member);
    MemberKind kind = member.kind();
    if (lazyDefault.apply(member) != null) {
      return member.isArray()
          ? CodeBlock.of(
              "$T.equals($L, that.$N())", names.of(Arrays.class), value(member), member.name())
          : CodeBlock.of("$L.equals(that.$N())", value(member), member.name());
    }
    if (member.isArray()) {
      return CodeBlock.of(
          "$1T.equals($2N, that instanceof $3T ? (($3T) that).$2N : that.$4N())",
          names.of(Arrays.class),
          field,
          self,
          member.name());
    }
    if (kind == MemberKind.FLOAT || kind == MemberKind.DOUBLE) {
      return CodeBlock.of(
          "$T.compare($N, that.$N()) == 0", names.of(kind.boxedType()), field, member.name());
    }
    return CodeBlock.of(
        kind.isPrimitive() ? "$N == that.$N()" : "$N.equals(that.$N())", field, member.name());
  }

  private MethodSpec hashCodeMethod() {
    CodeBlock sum = members.stream().map(this::hashTerm).collect(CodeBlock.joining("\n+ "));
    return override("hashCode", TypeName.INT)
        .addStatement("return $L", members.isEmpty() ? 0 : sum)
        .build();
  }

  private CodeBlock hashTerm(MemberDeclaration member) {
    CodeBlock value = value(member);
    CodeBlock hash =
        member.isArray() || member.kind().isPrimitive()
            ? CodeBlock.of(
                "$T.hashCode($L)",
                names.of(member.isArray() ? Arrays.class : member.kind().boxedType()),
                value)
            : CodeBlock.of("$L.hashCode()", value);
    return CodeBlock.of("((127 * $L) ^ $L)", member.name().hashCode(), hash);
  }

  private MethodSpec toStringMethod() {
    CodeBlock.Builder text = CodeBlock.builder().add("$S + $L", "@", helpers.nameOf(annotation));
    boolean bare = members.size() == 1 && members.get(0).name().equals("value");
    String separator = "(";
    for (MemberDeclaration member :
        members.stream().sorted(comparing(MemberDeclaration::name)).toList()) {
      String label = separator + (bare ? "" : member.name() + "=");
      text.add("\n+ $S + $L", label, helpers.toSource(member, value(member)));
      separator = ", ";
    }
    if (!members.isEmpty()) {
      text.add("\n+ $S", ")");
    }
    return override("toString", names.of(String.class))
        .addStatement("return $L", text.build())
        .build();
  }

  private MethodSpec.Builder override(String name, TypeName returned) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(names.of(Override.class))
        .addModifiers(PUBLIC)
        .returns(returned);
  }
}
