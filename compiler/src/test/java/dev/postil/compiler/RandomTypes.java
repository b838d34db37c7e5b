package dev.postil.compiler;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes up types, and spells each in both forms without any of Postil's code. */
final class RandomTypes {
  /** The classes that the types name, beside those of {@code java.util} and {@code java.lang}. */
  private static final String DECLARATIONS =
      """
      static class Outer<A> {
        class Inner<B, C> { class Deep {} }
        class Plain { class Leaf<D> {} }
        static class Nested<E> {}
      }
      static class Bare { class Inside<F> {} }
      """;

  /** Declarations for a method's body. */
  private static final String LOCAL_DECLARATIONS =
      "class Local<G> { class Member<H> {} } class Simple {}";

  /** A type as source text, and as the entries of the list form. */
  private record Spelling(String text, List<String> list) {}

  // Each % takes one argument.
  private static final List<String> GENERIC =
      List.of(
          "List<%>",
          "java.util.Map<%, %>",
          "Map.Entry<%,%>",
          "Outer<%>",
          "Outer<%>.Inner<%, %>",
          "Outer<%>.Inner<%, %>.Deep",
          "Outer<%>.Plain",
          "Outer<%>.Plain.Leaf<%>",
          "Outer.Nested<%>",
          "Bare.Inside<%>",
          "Local<%>",
          "Local<%>.Member<%>");
  private static final List<String> PLAIN = List.of("String", "Object", "Thread.State", "Simple");
  private static final List<String> PRIMITIVE = List.of("int", "boolean", "double", "char");

  private final Random random;

  RandomTypes(long seed) {
    random = new Random(seed);
  }

  /** The class {@code A$1F}, whose fields {@code textN} and {@code listN} refer to their types. */
  String source(int count) {
    StringBuilder fields = new StringBuilder();
    for (int i = 0; i < count; i++) {
      Spelling type = next();
      String list = type.list().stream().map(entry -> entry + ".class").collect(joining(", "));
      fields.append("@TypeRef(of = \"%s\") %<s text%s;\n".formatted(type.text(), i));
      fields.append("@TypeRef({%s}) %s list%s;\n".formatted(list, type.text(), i));
    }
    return """
        === A.java
        import dev.postil.TypeRef; import java.util.*;
        @SuppressWarnings("rawtypes") class A { %s void m() { %s class F { %s } } }
        """
        .formatted(DECLARATIONS, LOCAL_DECLARATIONS, fields);
  }

  private Spelling next() {
    List<String> list = new ArrayList<>();
    return new Spelling(type(0, list), list);
  }

  private String type(int depth, List<String> list) {
    String brackets = "[]".repeat(random.nextInt(4) == 0 ? 1 + random.nextInt(2) : 0);
    if (random.nextInt(4) < depth || random.nextInt(10) == 0) {
      boolean primitive = (depth == 0 || !brackets.isEmpty()) && random.nextBoolean();
      String name = pick(primitive ? PRIMITIVE : PLAIN) + brackets;
      list.add(name);
      return name;
    }
    String template = pick(GENERIC);
    String erasure = template.replaceAll("<.*?>", "") + brackets;
    if (random.nextInt(8) == 0) {
      list.addAll(List.of("TypeRef.Raw", erasure));
      return erasure;
    }
    list.add(erasure);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      char c = template.charAt(i);
      text.append(c == '%' ? argument(depth + 1, list) : String.valueOf(c));
    }
    return text + brackets;
  }

  private String argument(int depth, List<String> list) {
    switch (random.nextInt(8)) {
      case 0 -> {
        list.add("TypeRef.Wildcard");
        return "?";
      }
      case 1 -> {
        list.add("TypeRef.Extends");
        return "? extends " + type(depth, list);
      }
      case 2 -> {
        list.add("TypeRef.Super");
        return "? super " + type(depth, list);
      }
      default -> {
        return type(depth, list);
      }
    }
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
