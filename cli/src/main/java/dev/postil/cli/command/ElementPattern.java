package dev.postil.cli.command;

import static java.util.stream.Collectors.toSet;

import dev.postil.check.names.NameMatcher;
import dev.postil.check.names.Suggestions;
import dev.postil.report.ShortNames;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Elements as people name them: a package or a class with all that is in it, or {@code
 * Class#member} with its parameters. Both parts take wildcards.
 */
final class ElementPattern {
  private final String type;
  private final String member;

  private ElementPattern(String type, String member) {
    this.type = type;
    this.member = member;
  }

  /**
   * Reads a name. One that matches none of the ids may be {@code Class.member}, as in a stack
   * trace.
   */
  static ElementPattern of(String typed, Collection<String> ids) {
    String[] parts = typed.strip().split("#|::", 2);
    String name = parts[0].isEmpty() ? "*" : parts[0].replace('/', '.');
    if (parts.length == 2) {
      return new ElementPattern(name, parts[1].strip());
    }
    ElementPattern asClass = new ElementPattern(name, "");
    int dot = name.split("\\(", 2)[0].lastIndexOf('.');
    ElementPattern asMember =
        new ElementPattern(name.substring(0, Math.max(0, dot)), name.substring(dot + 1));
    return asClass.matching(ids).isEmpty() && !asMember.matching(ids).isEmpty()
        ? asMember
        : asClass;
  }

  /** Those of the ids that match. A name that several classes have stands for them all. */
  Set<String> matching(Collection<String> ids) {
    return inType(ids).stream().filter(this::matchesMember).collect(toSet());
  }

  /** The nearest classes, or the nearest members where the class is right. */
  String didYouMean(Collection<String> ids) {
    List<String> inType = inType(ids);
    return inType.isEmpty()
        ? Suggestions.didYouMean(type, ids.stream().map(ElementPattern::typeOf).distinct().toList())
        : Suggestions.didYouMean(
            member, inType.stream().map(ElementPattern::memberName).distinct().toList());
  }

  private List<String> inType(Collection<String> ids) {
    Set<String> types =
        Set.copyOf(
            NameMatcher.matchingWithWildcards(
                type, ids.stream().map(ElementPattern::typeOf).collect(toSet())));
    return ids.stream()
        .filter(id -> types.contains(typeOf(id)) || id.startsWith(type + "."))
        .toList();
  }

  /** With parameters, it is one overload, as either the text or the JSON spells it. */
  private boolean matchesMember(String id) {
    if (member.contains("(")) {
      String wanted = "#" + member.replace(" ", "");
      return Stream.of(id, ShortNames.ofId(id))
          .anyMatch(each -> each.replace(" ", "").contains(wanted));
    }
    return member.isEmpty()
        || (id.contains("#")
            && !NameMatcher.matchingWithWildcards(member, List.of(memberName(id))).isEmpty());
  }

  private static String typeOf(String id) {
    return id.split("[#/]", 2)[0];
  }

  private static String memberName(String id) {
    return id.substring(id.indexOf('#') + 1).split("[(/:]", 2)[0];
  }
}
