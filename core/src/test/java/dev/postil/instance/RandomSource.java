package dev.postil.instance;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The source of a class {@code sample.Types}, with random annotation types {@code A0, A1, ...} and
 * for each a few fields that use it. It spells constants in its own way, unlike Postil.
 */
final class RandomSource {
  private static final List<String> TYPES =
      List.of(
          "boolean",
          "byte",
          "short",
          "char",
          "int",
          "long",
          "float",
          "double",
          "String",
          "Class<?>",
          "Color");
  private static final List<String> NAMES =
      List.of("value", "a", "B", "make", "equals", "caf\u00e9", "$x", "Aa", "BB", "type");

  record AnnotationMember(String name, String type, boolean array, boolean optional) {}

  /** A field with one annotation, and the members that it sets. */
  record Use(String field, List<String> given) {}

  private final Random random;
  private final int publicTypes;
  private final StringBuilder body = new StringBuilder();
  private final List<List<AnnotationMember>> members = new ArrayList<>();
  private final List<List<Use>> uses = new ArrayList<>();

  RandomSource(Random random, int types) {
    this.random = random;
    this.publicTypes = types / 2;
    for (int type = 0; type < types; type++) {
      declare(type);
      use(type);
    }
  }

  String text() {
    return """
    package sample;
    import java.lang.annotation.*;
    public class Types {
    public enum Color { RED, GREEN {}, BLUE }
    %s}
    """
        .formatted(body);
  }

  /** The uses of each type. */
  List<List<Use>> uses() {
    return uses;
  }

  private void declare(int type) {
    // Low numbers are public, as a proxy of a public type cannot return a package-private one.
    body.append("@Retention(RetentionPolicy.RUNTIME) ").append(type < publicTypes ? "public " : "");
    body.append("@interface A").append(type).append(" {\n");
    List<AnnotationMember> declared = new ArrayList<>();
    List<String> names = new ArrayList<>(NAMES);
    for (int left = random.nextInt(7); left > 0; left--) {
      AnnotationMember member =
          new AnnotationMember(
              names.remove(random.nextInt(names.size())),
              type > 0 && random.nextInt(8) == 0 ? "A" + random.nextInt(type) : pick(TYPES),
              random.nextBoolean(),
              random.nextBoolean());
      declared.add(member);
      body.append(member.type()).append(member.array() ? "[] " : " ").append(member.name());
      body.append(member.optional() ? "() default " + value(member) : "()").append(";\n");
    }
    body.append("}\n");
    members.add(declared);
  }

  /** Each use differs from the last in one member at most, so that near misses are common. */
  private void use(int type) {
    List<Use> written = new ArrayList<>();
    Map<String, String> values = values(type);
    for (int i = 0; i < 3; i++) {
      String field = "use" + type + "_" + i;
      body.append(annotation(type, values)).append(" int ").append(field).append(";\n");
      written.add(new Use(field, List.copyOf(values.keySet())));
      if (!members.get(type).isEmpty()) {
        AnnotationMember changed = pick(members.get(type));
        values.put(changed.name(), value(changed));
      }
    }
    uses.add(written);
  }

  private Map<String, String> values(int type) {
    Map<String, String> values = new LinkedHashMap<>();
    for (AnnotationMember member : members.get(type)) {
      if (!member.optional() || random.nextBoolean()) {
        values.put(member.name(), value(member));
      }
    }
    return values;
  }

  private static String annotation(int type, Map<String, String> values) {
    return values.entrySet().stream()
        .map(Object::toString)
        .collect(joining(", ", "@A" + type + "(", ")"));
  }

  private String value(AnnotationMember member) {
    return member.array()
        ? Stream.generate(() -> element(member.type()))
            .limit(random.nextInt(4))
            .collect(joining(", ", "{", "}"))
        : element(member.type());
  }

  private String element(String type) {
    return switch (type) {
      case "boolean" -> String.valueOf(random.nextBoolean());
      case "byte", "short", "char", "int", "long" -> "(" + type + ") " + whole() + "L";
      case "float", "double" -> "(" + type + ") " + fraction();
      case "String" -> string();
      case "Class<?>" ->
          pick(List.of("void", "int[][]", "Color", "java.util.Map.Entry")) + ".class";
      case "Color" -> "Color." + pick(List.of("RED", "GREEN", "BLUE"));
      default -> {
        int nested = Integer.parseInt(type.substring(1));
        yield annotation(nested, values(nested));
      }
    };
  }

  private long whole() {
    return pick(List.of(0L, -1L, 10L, 39L, 92L, 1L << 31, Long.MIN_VALUE, random.nextLong()));
  }

  private String fraction() {
    return random.nextBoolean()
        ? "Double." + pick(List.of("NaN", "NEGATIVE_INFINITY", "MIN_VALUE", "MAX_VALUE"))
        : Double.toHexString(
            pick(List.of(0.0, -0.0, Math.scalb(random.nextGaussian(), random.nextInt(-140, 140)))));
  }

  private String string() {
    List<String> pieces = List.of("u", "\\\\", "\\\"", "'", "\\12", "\\0", "\\ud800", "\u4e2d");
    return Stream.generate(() -> pick(pieces))
        .limit(random.nextInt(4))
        .collect(joining("", "\"", "\""));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
