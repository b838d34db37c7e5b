package dev.postil.check.beans;

import dev.postil.check.config.XmlElement;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * A scan for components, from {@code @ComponentScan} or XML.
 *
 * @param packages names or Ant patterns
 */
record ComponentScan(
    List<String> packages, boolean byStereotype, List<Filter> includes, List<Filter> excludes) {

  /** A filter of Spring's {@code FilterType}, with a class's name or a pattern. */
  record Filter(String type, String value) {
    Answer matches(ClassNode candidate, ClassPath path) {
      return switch (type) {
        case "ANNOTATION" ->
            Answer.require(
                path.isOn(candidate, value)
                    || (path.isOn(path.type(value), "java.lang.annotation.Inherited")
                        && path.nearest(candidate, value).isPresent()),
                "");
        case "ASSIGNABLE_TYPE", "ASSIGNABLE" -> Answer.require(Types.isA(candidate, value), "");
        case "REGEX" -> matchesRegex(candidate);
        case "ASPECTJ" -> matchesTypePattern(candidate);
        default ->
            // Boot's own filters keep out only tests and auto-configurations.
            value.startsWith("org.springframework.boot.")
                ? Answer.no("")
                : Answer.unknown("the scan has a filter that Postil cannot apply");
      };
    }

    private Answer matchesTypePattern(ClassNode candidate) {
      // A pattern without a package may also mean a class of any package.
      if (!value.matches("\\w+\\.[\\w.*]+\\+?") || candidate.name().contains("$")) {
        return Answer.unknown("the scan has a filter that Postil cannot apply");
      }
      String regex =
          value.replace("+", "").replace(".", "/").replace("*", "[^/]*").replace("//", "/(.*/)?");
      return Answer.require(
          (value.endsWith("+") ? candidate.selfAndSupertypes().stream() : Stream.of(candidate))
              .anyMatch(each -> each.name().replace('.', '/').matches(regex)),
          "");
    }

    private Answer matchesRegex(ClassNode candidate) {
      try {
        return Answer.require(candidate.name().matches(value), "");
      } catch (PatternSyntaxException e) {
        return Answer.unknown("the scan has a filter that is no regular expression");
      }
    }
  }

  static ComponentScan of(Use scan) {
    return new ComponentScan(
        packagesOf(scan),
        scan.flag("useDefaultFilters"),
        filters(scan, "includeFilters"),
        filters(scan, "excludeFilters"));
  }

  static ComponentScan of(XmlElement scan) {
    return new ComponentScan(
        split(scan.attribute("base-package")).toList(),
        !scan.attribute("use-default-filters").equals("false"),
        filters(scan, "include-filter"),
        filters(scan, "exclude-filter"));
  }

  static ComponentScan of(Collection<String> packages) {
    return new ComponentScan(List.copyOf(packages), true, List.of(), List.of());
  }

  /** The packages that any of Spring's scanning annotations names, or else its class's. */
  static List<String> packagesOf(Use scan) {
    List<String> named =
        Stream.concat(
                scan.strings("value", "basePackages").stream().flatMap(ComponentScan::split),
                scan.strings("basePackageClasses").stream().map(Descriptors::packageOf))
            .toList();
    return named.isEmpty() ? List.of(Descriptors.packageOf(scan.owner().name())) : named;
  }

  private static Stream<String> split(String packages) {
    return Stream.of(packages.split("[,;\\s]+", -1)).filter(each -> !each.isEmpty());
  }

  private static List<Filter> filters(Use scan, String member) {
    return scan.nested(member).stream()
        .flatMap(
            filter ->
                filter.strings("value", "classes", "pattern").stream()
                    .map(value -> new Filter(filter.string("type"), value)))
        .toList();
  }

  private static List<Filter> filters(XmlElement scan, String element) {
    return scan.children().stream()
        .filter(child -> child.name().equals(element))
        .map(
            child ->
                new Filter(
                    child.attribute("type").toUpperCase(Locale.ROOT),
                    child.attribute("expression")))
        .toList();
  }

  boolean hasPlaceholder() {
    return packages.stream().anyMatch(each -> each.contains("${"));
  }

  /** Tests whether a class's name is in or below one of the packages. */
  Predicate<String> coverage() {
    List<String> patterns = new ArrayList<>();
    for (String each : packages) {
      StringBuilder pattern = new StringBuilder();
      for (String part : each.split("[./]", -1)) {
        if (part.equals("**")) {
          pattern.append("(?:[^.]+\\.)*");
        } else if (!part.isEmpty()) {
          pattern
              .append(Pattern.quote(part).replace("*", "\\E[^.]*\\Q").replace("?", "\\E[^.]\\Q"))
              .append("\\.");
        }
      }
      patterns.add(pattern.toString());
    }
    Pattern any = Pattern.compile(String.join("|", patterns));
    return name -> !patterns.isEmpty() && any.matcher(name).lookingAt();
  }

  /** Whether the filters take a class. */
  Answer takes(ClassNode type, boolean hasStereotype, ClassPath path) {
    Answer included =
        Answer.best(includes.stream().map(each -> each.matches(type, path)), Answer.no(""))
            .or(Answer.require(byStereotype && hasStereotype, ""));
    Answer excluded =
        Answer.best(excludes.stream().map(each -> each.matches(type, path)), Answer.no(""));
    if (included.isNo() || excluded.isNo()) {
      return included;
    }
    return excluded.isYes() ? Answer.no("") : excluded;
  }
}
