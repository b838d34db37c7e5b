package dev.postil.index.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes up a hierarchy of generic and plain types, with annotations strewn over all their parts.
 */
final class RandomProgram {
  private static final String ANNOTATIONS =
      """
      package lib;
      @Inherited @Repeatable(Tags.class) @interface Tag { int value(); }
      @Inherited @interface Tags { Tag[] value(); }
      @interface OldTags { Tag[] value(); }
      @Repeatable(Notes.class) @interface Note { @AliasFor("id") int value() default 0; int id() default 0; }
      @interface Notes { Note[] value(); }
      @Inherited @Tag(0) @Note(-1) @Deep @Repeatable(Mixes.class) @interface Mix {
        @AliasFor(annotation = Tag.class) int value();
      }
      @Inherited @interface Mixes { Mix[] value(); }
      @Mix(-2) @Mix(-3) @OldTags(@Tag(-4)) @interface Deep {
        @AliasFor(annotation = Note.class) int id() default -5;
      }
      """;

  /** Each # is a number of its own. Of one group, an element has one choice at most. */
  private static final List<List<String>> CHOICES =
      List.of(
          List.of(
              "@Tag(#)",
              "@Tag(#) @Tag(#)",
              "@Tags({})",
              "@Tag(#) @Tags(@Tag(#))",
              "@Tags({@Tag(#), @Tag(#)}) @Tag(#)"),
          List.of("@Note(#)", "@Note(id = #) @Note(#)"),
          List.of("@OldTags({@Tag(#), @Tag(#)})"),
          List.of("@Mix(#)", "@Mix(#) @Mix(#)", "@Deep(id = #)"));

  /** A generic type passes its variable up, and any other passes {@code String}. */
  private record Declared(String name, boolean isInterface, boolean isGeneric) {}

  private final Random random;
  private final List<Declared> types = new ArrayList<>();
  private int lastNumber;

  private RandomProgram(long seed) {
    random = new Random(seed);
  }

  static String of(long seed, int size) {
    RandomProgram program = new RandomProgram(seed);
    StringBuilder text = new StringBuilder(ANNOTATIONS);
    for (int i = 0; i < size; i++) {
      text.append(
          program.type(i < size / 2 && program.random.nextBoolean() ? "lib" : "app", "T" + i));
    }
    return text.toString();
  }

  private String type(String packageName, String name) {
    boolean isInterface = random.nextInt(5) < 2;
    List<Declared> interfaces = pick(true, random.nextInt(3));
    List<Declared> superclass = pick(false, isInterface ? 0 : 1);
    boolean isGeneric =
        random.nextInt(4) > 0
            && Stream.concat(interfaces.stream(), superclass.stream())
                .allMatch(Declared::isGeneric);
    types.add(new Declared(packageName + "." + name, isInterface, isGeneric));
    String argument = isGeneric ? "X" : "String";
    return "package %s;\n%s%s %s %s %s { %s }\n"
        .formatted(
            packageName,
            annotations().stripLeading(),
            isInterface ? "interface" : "abstract class",
            isGeneric ? name + "<X>" : name,
            clause("extends ", superclass, argument),
            clause(isInterface ? "extends " : "implements ", interfaces, argument),
            members(isInterface, argument));
  }

  private String members(boolean isInterface, String argument) {
    List<String> members =
        new ArrayList<>(List.of("public abstract void put(@ " + argument + " a, @ int b);"));
    if (!isInterface) {
      members.addAll(
          List.of(
              "public abstract " + argument + " get();",
              "void local() {}",
              "private void own() {}",
              "public static void shared() {}",
              "int field;"));
    }
    StringBuilder text = new StringBuilder();
    for (String member : members) {
      if (random.nextBoolean()) {
        text.append(
            Pattern.compile("@ ").matcher("@ " + member).replaceAll(place -> annotations()));
      }
    }
    return text.toString();
  }

  private List<Declared> pick(boolean interfaces, int most) {
    List<Declared> candidates = new ArrayList<>(types);
    candidates.removeIf(type -> type.isInterface() != interfaces);
    Collections.shuffle(candidates, random);
    return candidates.subList(0, Math.min(most, candidates.size()));
  }

  private static String clause(String keyword, List<Declared> supertypes, String argument) {
    StringJoiner clause = new StringJoiner(", ", keyword, "").setEmptyValue("");
    supertypes.forEach(
        type -> clause.add(type.isGeneric() ? type.name() + "<" + argument + ">" : type.name()));
    return clause.toString();
  }

  private String annotations() {
    List<String> chosen = new ArrayList<>();
    for (List<String> group : CHOICES) {
      if (random.nextInt(4) == 0) {
        chosen.add(group.get(random.nextInt(group.size())));
      }
    }
    Collections.shuffle(chosen, random);
    return Pattern.compile("#")
        .matcher(String.join(" ", chosen) + " ")
        .replaceAll(place -> String.valueOf(++lastNumber));
  }
}
