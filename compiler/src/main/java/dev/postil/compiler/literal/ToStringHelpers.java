package dev.postil.compiler.literal;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import javax.lang.model.element.Modifier;

/**
 * The methods that a generated {@code toString} calls. They repeat what the core module does,
 * because a generated class runs without it; a test checks that the two agree.
 */
final class ToStringHelpers {
  private static final String QUOTE =
      """
      $StringBuilder:T out = new $StringBuilder:T().append(quote);
      for (char c : text.toCharArray()) {
        int named = "\\b\\t\\n\\f\\r\\\\".indexOf(c);
        if (named >= 0) {
          out.append('\\\\').append("btnfr\\\\".charAt(named));
        } else if (c == quote) {
          out.append('\\\\').append(c);
        } else if (c >= ' ' && c <= '~') {
          out.append(c);
        } else {
          out.append('\\\\').append('u').append($Integer:T.toHexString(c | 0x10000), 1, 5);
        }
      }
      return out.append(quote).toString();
      """;

  private static final String DECIMAL =
      """
      $String:T suffix = single ? "f" : "";
      if (!$Double:T.isFinite(value)) {
        return (value > 0 ? "1.0" : value < 0 ? "-1.0" : "0.0") + suffix + "/0.0" + suffix;
      }
      if (value == 0) {
        return value + suffix;
      }
      // The fewest digits that read back as the value, which JDKs before 19 do not always print.
      $BigDecimal:T exact = new $BigDecimal:T(value);
      $BigDecimal:T shortest = null;
      for (int attempt = 4; shortest == null; attempt++) {
        $RoundingMode:T mode = attempt % 2 == 0 ? $RoundingMode:T.HALF_EVEN : $RoundingMode:T.UP;
        $BigDecimal:T rounded = exact.round(new $MathContext:T(attempt / 2, mode));
        $String:T text = rounded.toString();
        if ((single ? $Float:T.parseFloat(text) : $Double:T.parseDouble(text)) == value) {
          shortest = rounded.stripTrailingZeros();
        }
      }
      int exponent = shortest.precision() - shortest.scale() - 1;
      boolean plain = exponent >= -3 && exponent < 7;
      $BigDecimal:T shown = plain ? shortest : shortest.scaleByPowerOfTen(-exponent);
      $String:T digits = shown.setScale($Math:T.max(1, shown.scale())).toPlainString();
      return digits + (plain ? "" : "E" + exponent) + suffix;
      """;

  private static final String CLASS_NAME =
      """
      try {
        $String:T canonical = type.getCanonicalName();
        return canonical != null ? canonical : type.getTypeName();
      } catch ($LinkageError:T outerClassIsMissing) {
        return type.getTypeName();
      }
      """;

  private static final String ARRAY =
      """
      $StringJoiner:T elements = new $StringJoiner:T(", ", "{", "}");
      for (int i = 0; i < array.length; i++) {
        elements.add(spell(array[i]));
      }
      return elements.toString();
      """;

  private static final List<Class<?>> NAMED_IN_BODIES =
      List.of(
          BigDecimal.class,
          Double.class,
          Float.class,
          Integer.class,
          LinkageError.class,
          Math.class,
          MathContext.class,
          RoundingMode.class,
          String.class,
          StringBuilder.class,
          StringJoiner.class);

  private final GeneratedNames names;
  private final Map<String, ClassName> placeholders = new HashMap<>();

  ToStringHelpers(GeneratedNames names) {
    this.names = names;
    // JavaPoet's placeholders must begin in lower case.
    NAMED_IN_BODIES.forEach(type -> placeholders.put("a" + type.getSimpleName(), names.of(type)));
  }

  /** The overload of {@code spell} for a member of this kind, and the methods that it calls. */
  List<MethodSpec> of(MemberKind kind, boolean array) {
    List<MethodSpec> methods = new ArrayList<>();
    if (array) {
      methods.add(
          method("spell", ARRAY).addParameter(ArrayTypeName.of(typeOf(kind)), "array").build());
    }
    methods.add(
        method("spell", "return " + expression(kind) + ";\n")
            .addParameter(typeOf(kind), "value")
            .build());
    switch (kind) {
      case CHAR, STRING ->
          methods.add(
              method("quote", QUOTE)
                  .addParameter(typeOf(MemberKind.STRING), "text")
                  .addParameter(char.class, "quote")
                  .build());
      case FLOAT, DOUBLE ->
          methods.add(
              method("decimal", DECIMAL)
                  .addParameter(double.class, "value")
                  .addParameter(boolean.class, "single")
                  .build());
      case CLASS, ENUM -> methods.add(className());
      default -> {}
    }
    return methods;
  }

  MethodSpec className() {
    return method("name", CLASS_NAME).addParameter(typeOf(MemberKind.CLASS), "type").build();
  }

  private static String expression(MemberKind kind) {
    return switch (kind) {
      case BOOLEAN, INT, ANNOTATION -> "$String:T.valueOf(value)";
      case BYTE -> "\"(byte) \" + value";
      case SHORT -> "\"(short) \" + value";
      case LONG -> "value + \"L\"";
      case FLOAT -> "decimal(value, true)";
      case DOUBLE -> "decimal(value, false)";
      case CHAR -> "quote($String:T.valueOf(value), '\\'')";
      case STRING -> "quote(value, '\"')";
      case CLASS -> "name(value) + \".class\"";
      case ENUM -> "name(value.getDeclaringClass()) + \".\" + value.name()";
    };
  }

  private TypeName typeOf(MemberKind kind) {
    if (kind.isPrimitive()) {
      return ClassName.get(kind.boxedType()).unbox();
    }
    ClassName type = names.of(kind.boxedType());
    return kind == MemberKind.CLASS || kind == MemberKind.ENUM
        ? ParameterizedTypeName.get(type, WildcardTypeName.subtypeOf(Object.class))
        : type;
  }

  private MethodSpec.Builder method(String name, String body) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.STATIC)
        .returns(names.of(String.class))
        .addNamedCode(body.replace("$", "$a"), placeholders);
  }
}
