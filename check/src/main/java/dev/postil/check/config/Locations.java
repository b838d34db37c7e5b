package dev.postil.check.config;

import dev.postil.check.path.Resource;
import dev.postil.check.path.Resources;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the resources that one of Spring's locations names. */
final class Locations {
  private static final Pattern PREFIX = Pattern.compile("([A-Za-z][\\w+.*-]*):(.*)");
  private static final Pattern WILDCARD = Pattern.compile("\\*\\*/|\\*\\*|\\*|\\?");

  private final Resources resources;

  Locations(Resources resources) {
    this.resources = resources;
  }

  /** See {@link XmlFiles#locate}. */
  Optional<List<Resource>> find(String location, @Nullable Resource relativeTo) {
    String text = location.strip();
    if (text.contains("${") || text.contains("#{")) {
      return Optional.empty();
    }
    Matcher prefixed = PREFIX.matcher(text);
    if (prefixed.matches()) {
      return switch (prefixed.group(1)) {
        case "classpath" -> Optional.of(first(normalize(prefixed.group(2))));
        case "classpath*" -> Optional.of(all(normalize(prefixed.group(2))));
        default -> Optional.empty();
      };
    }
    String name = normalize(relativeTo == null ? text : folderOf(relativeTo.name()) + text);
    List<Resource> found = first(name.replaceFirst("^WEB-INF/classes/", ""));
    // A folder of classes comes without the web application's own files.
    boolean isUnseen =
        found.isEmpty() && name.startsWith("WEB-INF/") && all("WEB-INF/**").isEmpty();
    return isUnseen ? Optional.empty() : Optional.of(found);
  }

  static boolean hasPrefix(String location) {
    return PREFIX.matcher(location).matches();
  }

  static String folderOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  /** A path from the root, without empty parts, {@code .} and {@code ..}. */
  static String normalize(String path) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("[/\\\\]", -1)) {
      if (part.equals("..") && !parts.isEmpty()) {
        parts.removeLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }

  /**
   * The matches in the first place that has any. Spring matches a pattern only in the first jar or
   * folder that has the pattern's start.
   */
  private List<Resource> first(String pattern) {
    Matcher wildcard = WILDCARD.matcher(pattern);
    if (!wildcard.find()) {
      return resources.named(pattern).stream().limit(1).toList();
    }
    String folder = folderOf(pattern.substring(0, wildcard.start()));
    Optional<Resource> start =
        resources.all().stream().filter(each -> each.name().startsWith(folder)).findFirst();
    // The application's folders become one when it is packed.
    return all(pattern).stream()
        .filter(
            each ->
                start.orElseThrow().isOwn()
                    ? each.isOwn()
                    : each.source().equals(start.orElseThrow().source()))
        .toList();
  }

  private List<Resource> all(String pattern) {
    Matcher wildcard = WILDCARD.matcher(pattern);
    StringBuilder regex = new StringBuilder();
    int done = 0;
    for (; wildcard.find(); done = wildcard.end()) {
      regex.append(Pattern.quote(pattern.substring(done, wildcard.start())));
      regex.append(
          switch (wildcard.group()) {
            case "**/" -> "(?:.*/)?";
            case "**" -> wildcard.end() == pattern.length() ? ".*" : "[^/]*";
            case "*" -> "[^/]*";
            default -> "[^/]";
          });
    }
    if (done == 0) {
      return resources.named(pattern);
    }
    Predicate<String> matches =
        Pattern.compile(regex + Pattern.quote(pattern.substring(done))).asMatchPredicate();
    return resources.all().stream().filter(each -> matches.test(each.name())).toList();
  }
}
