package dev.postil.check.caches;

import dev.postil.check.model.Application;
import dev.postil.check.path.Types;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A parameter, or a property of one, that goes into a cache's key.
 *
 * @param value the parameter, or the field of the property
 */
public record KeyPart(ParameterNode parameter, ElementNode value, Form form) {
  /** How the key takes the value. */
  public enum Form {
    /** Through the default generator, which compares an array by its items. */
    GENERATED,
    /** As it is. */
    OBJECT,
    TEXT,
    HASH
  }

  private static final Pattern OPEN =
      Pattern.compile(
          "java\\.lang\\.Object(\\[])?|java\\.util\\.(Comparator|function\\..*)|kotlin\\.jvm\\.functions\\..*");

  private static final Pattern TERM =
      Pattern.compile(
          "#(root\\.args\\[\\d+]|\\w+)((?:\\??\\.\\w+)*?)(\\.toString\\(\\)|\\.hashCode\\(\\))?");

  /**
   * The parts of a key that is a term, a list of terms or a sum of them; of an empty one, all
   * parameters.
   */
  public static List<KeyPart> of(String expression, MemberNode method, Application app) {
    if (expression.isEmpty()) {
      return method.parameters().stream()
          .map(each -> new KeyPart(each, each, Form.GENERATED))
          .toList();
    }
    String key = expression.replaceAll("'[^']*'", "''").replaceAll("\\s", "");
    List<KeyPart> parts = new ArrayList<>();
    for (String item :
        key.matches("\\{[^{}]*}")
            ? key.substring(1, key.length() - 1).split(",", -1)
            : new String[] {key}) {
      // A condition or a call with arguments may hide any term.
      for (String text : item.matches(".*(:|\\([^)]).*") ? new String[0] : item.split("\\+", -1)) {
        Matcher term = TERM.matcher(text);
        if (term.matches()) {
          Form form =
              ".hashCode()".equals(term.group(3))
                  ? Form.HASH
                  : term.group(3) != null || item.contains("+") ? Form.TEXT : Form.OBJECT;
          method.parameters().stream()
              .filter(parameter -> namesOf(parameter, app).anyMatch(term.group(1)::equals))
              .forEach(
                  parameter ->
                      property(parameter, term.group(2))
                          .ifPresent(value -> parts.add(new KeyPart(parameter, value, form))));
        }
      }
    }
    return parts;
  }

  private static Stream<String> namesOf(ParameterNode parameter, Application app) {
    int at = parameter.index();
    return Stream.of(
            Stream.of("p" + at, "a" + at, "root.args[" + at + "]"),
            parameter.parent().attributes().parameterNames().stream().skip(at).limit(1),
            app.code().body(parameter.parent()).parameterName(at).stream())
        .flatMap(names -> names);
  }

  /** Follows a path such as {@code .owner.address} through the fields of these names. */
  private static Optional<ElementNode> property(ElementNode start, String path) {
    Optional<ElementNode> value = Optional.of(start);
    for (String name : Stream.of(path.split("\\??\\.", -1)).skip(1).toList()) {
      value =
          value.flatMap(
              holder ->
                  Types.fields(Types.typeOf(holder)).stream()
                      .filter(field -> field.name().equals(name))
                      .findFirst());
    }
    return value;
  }

  /** Whether the key holds a text or a number, which every cache compares alike. */
  public boolean isComputed() {
    return form == Form.TEXT || form == Form.HASH;
  }

  /** Whether the key holds an argument as it is. Spring leaves a coroutine's continuation out. */
  public boolean isWholeArgument() {
    return !isComputed()
        && value.equals(parameter)
        && !parameter.typeName().equals(KnownFrameworks.CONTINUATION);
  }

  /** Whether it is an argument that may be a lambda, or an object of any class. */
  public boolean hasOpenType() {
    return isWholeArgument() && OPEN.matcher(parameter.typeName()).matches();
  }

  /** What makes equal values give different keys, if anything does. */
  public Optional<String> identity(Application app) {
    if (isComputed()) {
      return Equality.identityHashOf(value, form == Form.TEXT, app);
    }
    return form == Form.OBJECT && Types.typeOf(value).name().endsWith("[]")
        ? Optional.of("the key is an array")
        : Equality.identityIn(value, app);
  }
}
