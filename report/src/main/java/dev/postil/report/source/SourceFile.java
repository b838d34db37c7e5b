package dev.postil.report.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds declarations and their annotations in Java or Kotlin source. Class files have no line for
 * either. It goes by words and brackets alone, so it needs no compiler and takes any version of
 * both languages.
 */
final class SourceFile extends Tokens {
  private static final Set<String> TYPES = Set.of("class", "interface", "enum", "record", "object");
  private static final Set<String> BEFORE_A_CALL =
      Set.of("new", "return", "throw", "else", "yield");

  SourceFile(String text, boolean kotlin) {
    super(text, kotlin);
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
    // Kotlin puts a companion's fields and static methods into the class around it.
    if (name < 0 && kotlin && type >= 0 && companion(type) >= 0) {
      name = member(companion(type), id, code);
    }
    if (name < 0) {
      return OptionalInt.empty();
    }
    int parameter =
        id.parameter() < 0 ? -1 : parametersOf(name, type).nameOf(id.parameter(), typesOf(id));
    int place = parameter < 0 ? name : parameter;
    int written =
        annotation
            .map(
                each ->
                    new SourceAnnotations(this, ElementId.innermostName(each))
                        .on(place, id.useSite()))
            .orElse(-1);
    return OptionalInt.of(line(written >= 0 ? written : place));
  }

  /** The name of a class's declaration. An anonymous class has none, nor has a Kotlin file's. */
  private int type(List<String> names, OptionalInt code) {
    int found = -1;
    boolean local = false;
    for (String name : names) {
      String simple = name.replaceFirst("^[0-9]{1,4}", "");
      local |= !simple.equals(name);
      int outer = found < 0 ? -1 : body(found);
      boolean anywhere = local || found < 0;
      boolean topLevel = found < 0 && !local;
      List<Integer> candidates =
          with(simple.equals("Companion") && kotlin ? "companion" : simple).stream()
              .filter(at -> is(at, "companion") || TYPES.contains(text(at - 1)))
              .filter(at -> topLevel ? around(at) < 0 : anywhere || around(at) == outer)
              .toList();
      // javac numbers the local classes that have one name.
      int number = Integer.parseInt("0" + name.substring(0, name.length() - simple.length()));
      found =
          code.isEmpty() && number > 0 && number <= candidates.size()
              ? candidates.get(number - 1)
              : nearest(candidates, code);
      local |= found < 0;
    }
    return found;
  }

  private int companion(int type) {
    int body = body(type);
    return with("companion").stream().filter(at -> around(at) == body).findFirst().orElse(-1);
  }

  /** The brace that opens a class's body. */
  private int body(int type) {
    for (int at = type + 1; at < size() && around(at) == around(type); at = partner(at) + 1) {
      if (is(at, "{")) {
        return at;
      }
      boolean isOwnKeyword = is(at, "constructor") || is(at - 1, "companion");
      if (partner(at) < at || (declares(at) && !isOwnKeyword)) {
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
    if (name.equals("<init>")) {
      return constructor(type, id);
    }
    List<Integer> found = inBody(type, name).filter(this::isMethod).toList();
    if (found.isEmpty()) {
      int property = property(type, name, id.useSite(), code);
      return property >= 0 ? property : renamed(type, code);
    }
    return code.isEmpty() ? bestFit(found, type, typesOf(id)) : nearest(found, code);
  }

  /** The uses of a word directly in a class, or anywhere if the class is not known. */
  private Stream<Integer> inBody(int type, String word) {
    int body = type < 0 ? -1 : body(type);
    return with(word).stream().filter(at -> type < 0 || (body >= 0 && around(at) == body));
  }

  /** Goes by the parameters, since a constructor's code may start at a field's initializer. */
  private int constructor(int type, ElementId id) {
    if (type < 0) {
      return -1;
    }
    List<Integer> found =
        new ArrayList<>(
            inBody(type, kotlin ? "constructor" : text(type))
                .filter(at -> isMethod(at) || isCompactConstructor(at))
                .toList());
    int header = parameterList(type);
    if (header >= 0) {
      found.add(is(header - 1, "constructor") ? header - 1 : type);
    }
    List<String> types = typesOf(id);
    int added = Math.min(types.size(), is(type - 1, "enum") || is(type - 2, "enum") ? 2 : 0);
    return found.isEmpty() ? type : bestFit(found, type, types.subList(added, types.size()));
  }

  private boolean isCompactConstructor(int name) {
    return !kotlin
        && is(name + 1, "{")
        && !is(name - 1, "implements", "extends", "permits", "throws", ",", ".");
  }

  private int bestFit(List<Integer> methods, int type, List<String> types) {
    return Collections.max(
        methods, Comparator.comparingInt(at -> parametersOf(at, type).fit(types)));
  }

  private SourceParameters parametersOf(int method, int type) {
    return new SourceParameters(
        this, parameterList(type >= 0 && isCompactConstructor(method) ? type : method));
  }

  private static List<String> typesOf(ElementId id) {
    return Objects.requireNonNullElse(id.parameterTypes(), List.of());
  }

  /**
   * An accessor that the compiler or Lombok made stands for its field. Kotlin's may be written
   * after the property.
   */
  private int property(int type, String accessor, String keyword, OptionalInt code) {
    String bare = accessor.replaceFirst("^(get|set|is)(?=\\p{Lu})", "");
    String lower =
        bare.isEmpty() ? "" : bare.substring(0, 1).toLowerCase(Locale.ROOT) + bare.substring(1);
    int name =
        Stream.of(accessor, lower, bare, "is" + bare)
            .mapToInt(each -> field(type, each, code))
            .filter(at -> at >= 0)
            .findFirst()
            .orElse(-1);
    for (int at = name + 1;
        kotlin && name >= 0 && at < size() && around(at) == around(name) && !declares(at);
        at = Math.max(at, partner(at)) + 1) {
      if (is(at, keyword) && !is(at - 1, "@", ".", "=")) {
        return at;
      }
    }
    return name;
  }

  /** The function that the code is in, if {@code @JvmName} gives it another name. */
  private int renamed(int type, OptionalInt code) {
    int function = kotlin && code.isPresent() ? nearest(inBody(type, "fun").toList(), code) : -1;
    return function >= 0 && new SourceAnnotations(this, "JvmName").on(function, "") >= 0
        ? function
        : -1;
  }

  private boolean isMethod(int name) {
    if (!is(name + 1, "(")) {
      return false;
    }
    if (kotlin) {
      return is(keywordOf(name), "fun", "constructor");
    }
    boolean followsType =
        isWord(name - 1) ? !BEFORE_A_CALL.contains(text(name - 1)) : is(name - 1, ">", "]");
    return is(partner(name + 1) + 1, "{", "throws")
        ? !is(name - 1, "new", ".")
        : followsType && !is(name - 2, "-", "@");
  }

  /** The keyword that declares a name in Kotlin, before any type parameters and receiver. */
  private int keywordOf(int name) {
    int at = name;
    while (at >= 0 && !declares(at) && !is(at, "(", ")", "{", "}", "=")) {
      at--;
    }
    return at;
  }

  private int field(int type, String name, OptionalInt code) {
    int body = type < 0 ? -1 : body(type);
    int header = type < 0 ? -1 : parameterList(type);
    List<Integer> found =
        with(name).stream()
            .filter(
                at -> type < 0 || (around(at) >= 0 && (around(at) == body || around(at) == header)))
            .filter(at -> kotlin ? isKotlinProperty(at, type) : isJavaField(at, type))
            .toList();
    return type < 0 || found.isEmpty() ? nearest(found, code) : found.get(0);
  }

  private boolean isKotlinProperty(int name, int type) {
    boolean isExtension =
        is(name - 1, ".") && is(name + 1, ":", "get") && is(keywordOf(name), "val", "var");
    boolean isConstant =
        is(type - 2, "enum") && is(name + 1, ",", "(", ";", "}", "{") && !is(name - 1, "fun", "=");
    return is(name - 1, "val", "var") || isExtension || isConstant;
  }

  private boolean isJavaField(int name, int type) {
    // An enum constant with arguments and a body looks like a constructor.
    return is(name + 1, "=", ";", ",", "[", "(", ")", "}", "{")
        && !is(name - 1, "=", ".")
        && (!isMethod(name)
            || (is(type - 1, "enum") && inBody(type, ";").allMatch(at -> at > name)));
  }

  /** The last one that starts no later than the code, or else the first. */
  private int nearest(List<Integer> candidates, OptionalInt code) {
    int best = candidates.isEmpty() ? -1 : candidates.get(0);
    for (int at : candidates) {
      best = line(at) <= code.orElse(0) ? at : best;
    }
    return best;
  }

  /** The parenthesis after a method's name, or that of a record or a Kotlin class. */
  private int parameterList(int name) {
    int body = is(name + 1, "(") ? name + 2 : body(name);
    for (int at = name + 1; at < (body < 0 ? size() : body); at = Math.max(at, partner(at)) + 1) {
      if (is(at, "(") && (at == name + 1 || is(at - 1, ">", "constructor"))) {
        return at;
      }
      if (declares(at) && !is(at, "constructor")) {
        break;
      }
    }
    return -1;
  }
}
