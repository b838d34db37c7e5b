package dev.postil.report.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds declarations and their annotations in Java or Kotlin source. Class files have no line for
 * either. It goes by words and brackets alone, so it needs no compiler and takes any version of
 * both languages. An {@code int} here is the number of a token, and -1 means none.
 */
final class SourceFile {
  private static final Set<String> TYPES = Set.of("class", "interface", "enum", "record", "object");
  private static final Set<String> KOTLIN_DECLARATIONS =
      Set.of(
          "fun", "val", "var", "class", "interface", "object", "constructor", "package", "import");
  private static final Set<String> BEFORE_A_CALL =
      Set.of("new", "return", "throw", "else", "yield");

  private final boolean kotlin;
  private final List<Token> tokens;
  private final Map<String, List<Integer>> byText = new HashMap<>();

  /** For a bracket, the other one of its pair. */
  private final int[] partner;

  /** The opening bracket that each token is in. */
  private final int[] around;

  SourceFile(String text, boolean kotlin) {
    this.kotlin = kotlin;
    tokens = Token.allOf(text, kotlin);
    partner = new int[tokens.size()];
    around = new int[tokens.size()];
    Arrays.setAll(partner, at -> at);
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; at < tokens.size(); at++) {
      byText.computeIfAbsent(text(at), absent -> new ArrayList<>()).add(at);
      if (is(at, ")", "}") && !open.isEmpty()) {
        partner[at] = open.pop();
        partner[partner[at]] = at;
      }
      around[at] = open.isEmpty() ? -1 : open.getFirst();
      if (is(at, "(", "{")) {
        open.push(at);
      }
    }
  }

  /**
   * The line of an annotation on an element, or else that of the element's name.
   *
   * @param code the first line of the element's method, which tells overloads apart
   */
  OptionalInt lineOf(String element, Optional<String> annotation, OptionalInt code) {
    ElementId id = ElementId.of(element);
    int type = type(id.classes(), code);
    int name = id.member().isEmpty() ? type : member(type, id, code);
    if (name < 0 && id.member().isEmpty() && with("class").isEmpty()) {
      name = with("package").stream().findFirst().orElse(-1);
    }
    if (name < 0) {
      return OptionalInt.empty();
    }
    int place = id.parameter() < 0 ? name : parameter(name, id);
    int written = -1;
    if (annotation.isPresent()) {
      String simple = ElementId.innermostName(annotation.get());
      written = annotationBefore(place, simple, is(around[place], "("));
      written = written >= 0 ? written : annotationAfter(place, simple);
    }
    return OptionalInt.of(tokens.get(written >= 0 ? written : place).line());
  }

  /** The name of a class's declaration. An anonymous class has none, nor has a Kotlin file's. */
  private int type(List<String> names, OptionalInt code) {
    int found = -1;
    boolean local = false;
    for (String name : names) {
      String simple = name.replaceFirst("^[0-9]+", "");
      local |= !simple.equals(name);
      int outer = found < 0 ? -1 : body(found);
      boolean anywhere = local || found < 0;
      boolean topLevel = found < 0 && !local;
      List<Integer> candidates =
          with(simple.equals("Companion") && kotlin ? "companion" : simple).stream()
              .filter(at -> is(at, "companion") || TYPES.contains(text(at - 1)))
              .filter(at -> topLevel ? around[at] < 0 : anywhere || around[at] == outer)
              .toList();
      found = candidates.isEmpty() ? -1 : nearest(candidates, code);
      local |= found < 0;
    }
    return found;
  }

  /** The brace that opens a class's body. */
  private int body(int type) {
    for (int at = type + 1;
        at < tokens.size() && around[at] == around[type];
        at = partner[at] + 1) {
      if (is(at, "{")) {
        return at;
      }
      boolean isOwnKeyword = is(at, "constructor") || is(at - 1, "companion");
      if (partner[at] < at || (kotlin && declares(at) && !isOwnKeyword)) {
        break;
      }
    }
    return -1;
  }

  private int member(int type, ElementId id, OptionalInt code) {
    // Kotlin adds to the names of internal members, and of those that take value classes.
    String name = kotlin ? id.member().replaceFirst("(\\$.*|-[\\w-]{7})$", "") : id.member();
    if (id.parameterTypes() == null) {
      return field(type, name, code);
    }
    boolean isConstructor = name.equals("<init>");
    List<Integer> found = new ArrayList<>();
    String word = !isConstructor ? name : kotlin ? "constructor" : type < 0 ? "" : text(type);
    int body = type < 0 ? -1 : body(type);
    for (int at : with(word)) {
      if ((type < 0 || (body >= 0 && around[at] == body)) && isMethod(at)) {
        found.add(at);
      }
    }
    if (isConstructor && type >= 0 && parameterList(type) >= 0) {
      found.add(0, type);
    }
    if (found.isEmpty()) {
      return isConstructor ? type : property(type, name, code);
    }
    // A line tells little of a constructor, whose code may start at a field's initializer.
    if (found.size() > 1 && (code.isEmpty() || isConstructor)) {
      return found.stream().max(Comparator.comparingInt(at -> fit(at, id))).orElse(-1);
    }
    return nearest(found, code);
  }

  /** An accessor that the compiler or Lombok made stands for its field. */
  private int property(int type, String accessor, OptionalInt code) {
    String bare = accessor.replaceFirst("^(get|set|is)(?=\\p{Lu})", "");
    int same = field(type, accessor, code);
    return same >= 0 || bare.isEmpty()
        ? same
        : field(type, bare.substring(0, 1).toLowerCase(Locale.ROOT) + bare.substring(1), code);
  }

  private boolean isMethod(int name) {
    if (!is(name + 1, "(")) {
      return false;
    }
    if (kotlin) {
      int at = name;
      while (at >= 0 && !declares(at) && !is(at, "(", ")", "{", "}", "=")) {
        at--;
      }
      return is(at, "fun", "constructor");
    }
    boolean followsType =
        isWord(name - 1) ? !BEFORE_A_CALL.contains(text(name - 1)) : is(name - 1, ">", "]");
    return is(partner[name + 1] + 1, "{", "throws")
        ? !is(name - 1, "new", ".")
        : followsType && !is(name - 2, "-", "@");
  }

  private int field(int type, String name, OptionalInt code) {
    int body = type < 0 ? -1 : body(type);
    int header = type < 0 ? -1 : parameterList(type);
    List<Integer> found =
        with(name).stream()
            .filter(
                at -> type < 0 || (around[at] >= 0 && (around[at] == body || around[at] == header)))
            .filter(
                at ->
                    kotlin
                        ? is(at - 1, "val", "var")
                            || (is(at + 1, ",", "(", ";", "}") && !is(at - 1, "fun", "="))
                        : is(at + 1, "=", ";", ",", "[", "(", ")", "}", "{")
                            && !is(at - 1, "=", ".")
                            && !isMethod(at))
            .toList();
    return found.isEmpty() ? -1 : type < 0 ? nearest(found, code) : found.get(0);
  }

  /** The last one that starts no later than the code, or else the first. */
  private int nearest(List<Integer> candidates, OptionalInt code) {
    int best = candidates.get(0);
    for (int at : candidates) {
      best = tokens.get(at).line() <= code.orElse(0) ? at : best;
    }
    return best;
  }

  /** How well a method's parameters fit those of an id, counted from the last. */
  private int fit(int name, ElementId id) {
    List<String> types = id.parameterTypes() == null ? List.of() : id.parameterTypes();
    List<Integer> bounds = parameterBounds(name);
    int count = bounds.size() - 1;
    int score = -2 * Math.abs(count - types.size());
    for (int i = 1; i <= Math.min(count, types.size()); i++) {
      String type = types.get(types.size() - i);
      boolean named =
          IntStream.range(bounds.get(count - i), bounds.get(count - i + 1))
              .anyMatch(at -> text(at).equalsIgnoreCase(type));
      score += named ? 1 : 0;
    }
    return score;
  }

  /** The parenthesis after a method's name, or that of a record or a Kotlin class. */
  private int parameterList(int name) {
    int body = is(name + 1, "(") ? name + 2 : body(name);
    for (int at = name + 1;
        at < (body < 0 ? tokens.size() : body);
        at = Math.max(at, partner[at]) + 1) {
      if (is(at, "(") && (at == name + 1 || is(at - 1, ">", "constructor"))) {
        return at;
      }
      if (kotlin && declares(at) && !is(at, "constructor")) {
        break;
      }
    }
    return -1;
  }

  /** The brackets and commas around the parameters, so one more than there are. */
  private List<Integer> parameterBounds(int name) {
    int open = parameterList(name);
    List<Integer> bounds = new ArrayList<>(List.of(open));
    int angles = 0;
    for (int at = open + 1; open >= 0 && at <= partner[open]; at++) {
      if (around[at] == open) {
        angles += is(at, "<") ? 1 : is(at, ">") && angles > 0 && !is(at - 1, "-") ? -1 : 0;
      }
      boolean ends = at == partner[open] || (around[at] == open && angles == 0 && is(at, ","));
      if (ends && at > bounds.get(bounds.size() - 1) + 1) {
        bounds.add(at);
      }
    }
    return bounds;
  }

  /** A parameter's name. The compiler puts its own parameters first, but for a continuation. */
  private int parameter(int method, ElementId id) {
    List<Integer> bounds = parameterBounds(method);
    List<String> types = id.parameterTypes() == null ? List.of() : id.parameterTypes();
    int declared = types.size() - (kotlin && types.contains("Continuation") ? 1 : 0);
    int index = id.parameter() - Math.max(0, declared - (bounds.size() - 1));
    if (index < 0 || index + 1 >= bounds.size()) {
      return method;
    }
    int last = bounds.get(index + 1) - 1;
    for (int at = bounds.get(index) + 1; kotlin && at < last; at++) {
      if (is(at + 1, ":") && !is(at - 1, "@") && around[at] == bounds.get(0)) {
        return at;
      }
    }
    return last;
  }

  /** Goes back over the modifiers and the type, to the end of the declaration before. */
  private int annotationBefore(int name, String annotation, boolean isInList) {
    int found = -1;
    int keywords = declares(name) ? 1 : 0;
    int angles = 0;
    for (int at = name - 1; at > around[name]; at--) {
      if (around[at] == around[name]) {
        keywords += kotlin && declares(at) ? 1 : 0;
        angles += is(at, ">") ? 1 : is(at, "<") ? -1 : 0;
        if (is(at, ";", "}") || keywords > 1 || (isInList && angles <= 0 && is(at, ","))) {
          break;
        }
      }
      if (isAnnotation(at, annotation)) {
        found = at;
        if (around[at] == around[name]) {
          break;
        }
      }
    }
    return found;
  }

  /** On a Kotlin type or constructor, an accessor, a supertype or a type of the signature. */
  private int annotationAfter(int name, String annotation) {
    for (int at = name + 1; at < tokens.size(); at++) {
      if (isAnnotation(at, annotation)) {
        return at;
      }
      if (at == (around[name] < 0 ? -1 : partner[around[name]])
          || (around[at] == around[name] && (is(at, ";", "{", "=") || (kotlin && declares(at))))) {
        break;
      }
    }
    return -1;
  }

  /** Whether a word ends {@code @Name}, {@code @a.b.Name} or Kotlin's {@code @field:Name}. */
  private boolean isAnnotation(int word, String annotation) {
    if (!is(word, annotation) || is(word + 1, ".")) {
      return false;
    }
    int at = word - 1;
    while (is(at, ".", ":") && isWord(at - 1)) {
      at -= 2;
    }
    return is(at, "@");
  }

  private boolean declares(int at) {
    return KOTLIN_DECLARATIONS.contains(text(at)) && !(is(at - 1, ":") && is(at - 2, ":"));
  }

  private List<Integer> with(String text) {
    return byText.getOrDefault(text, List.of());
  }

  private boolean isWord(int at) {
    return !text(at).isEmpty() && Character.isJavaIdentifierStart(text(at).charAt(0));
  }

  private boolean is(int at, String... texts) {
    return Arrays.asList(texts).contains(text(at));
  }

  private String text(int at) {
    return at < 0 || at >= tokens.size() ? "" : tokens.get(at).text();
  }
}
