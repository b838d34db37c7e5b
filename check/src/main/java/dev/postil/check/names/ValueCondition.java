package dev.postil.check.names;

import dev.postil.index.ClassName;
import dev.postil.index.EnumConstant;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.Use;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A condition on a member's value, for {@code find --where} and policies. An array meets it if any
 * of its items does.
 */
public record ValueCondition(String member, String wanted) {
  /** Empty unless the text is {@code MEMBER=VALUE}. */
  public static Optional<ValueCondition> parse(String text) {
    int equals = text.indexOf('=');
    return equals < 1
        ? Optional.empty()
        : Optional.of(
            new ValueCondition(text.substring(0, equals).strip(), text.substring(equals + 1)));
  }

  /** Says so if none of these uses has the member. */
  public Optional<String> mistakeAmong(List<Use> uses) {
    Set<String> types = new TreeSet<>();
    Set<String> members = new TreeSet<>();
    for (Use use : uses) {
      types.add(use.annotation().type());
      members.addAll(use.annotation().values().keySet());
    }
    if (uses.isEmpty() || members.contains(member)) {
      return Optional.empty();
    }
    return Optional.of(
        "no use of "
            + (types.size() == 1 ? "@" + types.iterator().next() : "these annotations")
            + " has a member called "
            + member
            + (members.isEmpty() ? "" : "; they have " + String.join(", ", members)));
  }

  public boolean isMetBy(Use use) {
    Object value = use.annotation().values().get(member);
    return value != null && matches(value);
  }

  /** Whether neither any of these values meets it, nor an empty array. */
  public boolean excludesAll(List<Object> values) {
    return !matches(values) && !matches(List.of());
  }

  private boolean matches(Object value) {
    if (value instanceof List<?> items) {
      return items.isEmpty()
          ? wanted.isEmpty() || wanted.equals("{}")
          : items.stream().anyMatch(this::matches);
    }
    if (value instanceof ClassName type) {
      return matchesName(wanted.replaceFirst("\\.class$", ""), type.typeName());
    }
    if (value instanceof EnumConstant constant) {
      return matchesName(wanted, constant.type() + "." + constant.name());
    }
    if (value instanceof IndexedAnnotation nested) {
      String compact = wanted.replace(" ", "");
      return Stream.concat(
              Stream.of(nested.toShortString(), nested.toString()),
              nested.spelledType().stream()
                  .flatMap(type -> Stream.of(type, type.replaceAll("\\b[a-z]\\w*\\.", ""))))
          .anyMatch(text -> text.replace(" ", "").equals(compact));
    }
    String text = value.toString();
    return wanted.equals(text)
        || wanted.equals('"' + text + '"')
        || (value instanceof Number && isSameNumber(text));
  }

  private static boolean matchesName(String typed, String name) {
    return !NameMatcher.matching(typed, List.of(name)).isEmpty();
  }

  private boolean isSameNumber(String text) {
    try {
      return new BigDecimal(text).compareTo(new BigDecimal(wanted.replaceFirst("[lLfFdD]$", "")))
          == 0;
    } catch (NumberFormatException notANumber) {
      return false;
    }
  }
}
