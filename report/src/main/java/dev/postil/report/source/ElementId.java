package dev.postil.report.source;

import dev.postil.report.ShortNames;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of an element's id.
 *
 * @param classes the simple names, from the top-level class inwards
 * @param member empty for a class
 * @param parameterTypes the binary names; null unless it is a method or constructor, or in one
 * @param parameter the number of a parameter, or else -1
 */
record ElementId(
    List<String> classes, String member, @Nullable List<String> parameterTypes, int parameter) {
  static ElementId of(String id) {
    String[] halves = id.split("#", 2);
    List<String> classes =
        List.of(halves[0].substring(halves[0].lastIndexOf('.') + 1).split("\\$", -1));
    String rest = halves.length == 1 ? "" : halves[1];
    int open = rest.lastIndexOf('(');
    int close = rest.lastIndexOf(')');
    if (open < 0 || close < open) {
      return new ElementId(classes, rest, null, -1);
    }
    List<String> types =
        Stream.of(rest.substring(open + 1, close).split(",", -1))
            .filter(type -> !type.isEmpty())
            .toList();
    String number = rest.substring(Math.max(close, rest.lastIndexOf('/') + 1));
    return new ElementId(
        classes,
        rest.substring(0, open),
        types,
        number.matches("[0-9]{1,3}") ? Integer.parseInt(number) : -1);
  }

  /** Kotlin's name for the kind of element that this is, as in {@code @field:Name}. */
  String useSite() {
    if (parameter >= 0 || parameterTypes == null) {
      return parameter >= 0 ? "param" : "field";
    }
    return member.startsWith("set") ? "set" : "get";
  }

  static String innermostName(String binaryName) {
    return ShortNames.simpleName(ShortNames.simpleName(binaryName));
  }
}
