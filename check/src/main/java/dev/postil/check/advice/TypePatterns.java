package dev.postil.check.advice;

import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.descriptor.JdkPackages;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.ClassTable;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aspectj.weaver.patterns.AndAnnotationTypePattern;
import org.aspectj.weaver.patterns.AndTypePattern;
import org.aspectj.weaver.patterns.AnnotationTypePattern;
import org.aspectj.weaver.patterns.AnyAnnotationTypePattern;
import org.aspectj.weaver.patterns.AnyTypePattern;
import org.aspectj.weaver.patterns.AnyWithAnnotationTypePattern;
import org.aspectj.weaver.patterns.ExactAnnotationTypePattern;
import org.aspectj.weaver.patterns.NamePattern;
import org.aspectj.weaver.patterns.NotAnnotationTypePattern;
import org.aspectj.weaver.patterns.NotTypePattern;
import org.aspectj.weaver.patterns.OrAnnotationTypePattern;
import org.aspectj.weaver.patterns.OrTypePattern;
import org.aspectj.weaver.patterns.TypePattern;
import org.aspectj.weaver.patterns.WildAnnotationTypePattern;
import org.aspectj.weaver.patterns.WildTypePattern;

/** Matches AspectJ's patterns of types and annotations, as one advice or pointcut writes them. */
final class TypePatterns {
  static final Answer NO = Answer.no("");
  static final Answer NOT_UNDERSTOOD = Answer.unknown("Postil cannot evaluate all of its pointcut");

  private final ClassPath path;
  private final String home;

  /** The types of the method's parameters by name. */
  private final Map<String, String> formals;

  private final IdentityHashMap<TypePattern, Optional<String>> exactNames = new IdentityHashMap<>();

  TypePatterns(ClassPath path, ClassNode aspect, Map<String, String> formals) {
    this.path = path;
    this.home = Descriptors.packageOf(aspect.name());
    this.formals = formals;
  }

  static Answer of(boolean matches) {
    return matches ? Answer.YES : NO;
  }

  static Answer not(Answer answer) {
    return answer.isUnknown() ? answer : of(answer.isNo());
  }

  Answer matches(TypePattern pattern, String typeName) {
    if (pattern instanceof AnyTypePattern) {
      return Answer.YES;
    }
    if (pattern instanceof NotTypePattern not) {
      return not(matches(not.getNegatedPattern(), typeName));
    }
    if (pattern instanceof AndTypePattern and) {
      return matches(and.getLeft(), typeName).and(matches(and.getRight(), typeName));
    }
    if (pattern instanceof OrTypePattern or) {
      return matches(or.getLeft(), typeName).or(matches(or.getRight(), typeName));
    }
    ClassNode type = path.type(Descriptors.elementType(typeName));
    if (pattern instanceof AnyWithAnnotationTypePattern) {
      return matches(pattern.getAnnotationPattern(), type);
    }
    if (!(pattern instanceof WildTypePattern wild)) {
      return NOT_UNDERSTOOD;
    }
    int dimensions = (typeName.length() - type.name().length()) / 2;
    if (wild.isStar() && wild.getDimensions() == 0) {
      return matches(pattern.getAnnotationPattern(), type);
    }
    if (dimensions != wild.getDimensions()) {
      return NO;
    }
    Collection<ClassNode> levels =
        wild.isIncludeSubtypes() ? type.selfAndSupertypes() : List.of(type);
    Answer named = of(levels.stream().anyMatch(level -> isNamed(wild, level.name())));
    return named.and(
        wild.getTypeParameters().size() > 0
            ? NOT_UNDERSTOOD
            : matches(pattern.getAnnotationPattern(), type));
  }

  private boolean isNamed(WildTypePattern pattern, String name) {
    Optional<String> exact = exactName(pattern);
    if (exact.isPresent()) {
      return exact.get().equals(name);
    }
    NamePattern[] parts = pattern.getNamePatterns();
    return matches(parts, 0, name.split("[.$]", -1), 0)
        || Stream.of(home + ".", "java.lang.")
            .anyMatch(
                prefix ->
                    name.startsWith(prefix)
                        && matches(parts, 0, name.substring(prefix.length()).split("[.$]", -1), 0));
  }

  private static boolean matches(NamePattern[] parts, int part, String[] names, int name) {
    if (part == parts.length) {
      return name == names.length;
    }
    if (parts[part].equals(NamePattern.ELLIPSIS)) {
      return IntStream.rangeClosed(name, names.length)
          .anyMatch(next -> matches(parts, part + 1, names, next));
    }
    return name < names.length
        && parts[part].matches(names[name])
        && matches(parts, part + 1, names, name + 1);
  }

  /** The type that a pattern with no wildcard names, or that the parameter of that name has. */
  Optional<String> exactName(TypePattern pattern) {
    return exactNames.computeIfAbsent(
        pattern,
        absent ->
            pattern instanceof WildTypePattern wild
                ? Optional.ofNullable(wild.maybeGetCleanName()).map(this::resolve)
                : Optional.empty());
  }

  String resolve(String name) {
    if (formals.containsKey(name)) {
      return formals.get(name);
    }
    for (String prefix : List.of("", home + ".", "java.lang.")) {
      // The last dots may be those of nested classes.
      for (String each = prefix + name; ; each = each.replaceFirst("\\.(?=[^.]*$)", "\\$")) {
        if (path.has(each)) {
          return each;
        }
        if (!each.contains(".")) {
          break;
        }
      }
    }
    return name;
  }

  /** The annotation type that a pattern names, if it names just one. */
  Optional<String> exactName(AnnotationTypePattern pattern) {
    if (pattern instanceof ExactAnnotationTypePattern exact) {
      return Optional.of(resolve(exact.getAnnotationType().getName()));
    }
    return pattern instanceof WildAnnotationTypePattern wild
        ? exactName(wild.getTypePattern())
        : Optional.empty();
  }

  /** AspectJ knows no composed annotations, and of inherited ones only {@code @Inherited}'s. */
  Answer matches(AnnotationTypePattern pattern, ElementNode element) {
    if (pattern instanceof AnyAnnotationTypePattern) {
      return Answer.YES;
    }
    if (pattern.isForParameterAnnotationMatch()) {
      return NOT_UNDERSTOOD;
    }
    if (pattern instanceof NotAnnotationTypePattern not) {
      return not(matches(not.getNegatedPattern(), element));
    }
    if (pattern instanceof AndAnnotationTypePattern and) {
      return matches(and.getLeft(), element).and(matches(and.getRight(), element));
    }
    if (pattern instanceof OrAnnotationTypePattern or) {
      return matches(or.getLeft(), element).or(matches(or.getRight(), element));
    }
    String name = exactName(pattern).orElse(null);
    if (name == null || !path.has(name)) {
      return NOT_UNDERSTOOD;
    }
    boolean inherits =
        element instanceof ClassNode
            && path.isOn(path.type(name), "java.lang.annotation.Inherited");
    List<? extends ElementNode> levels =
        inherits ? Types.superclasses(element.type()) : List.of(element);
    return of(levels.stream().anyMatch(level -> path.isWrittenOn(level, List.of(name))));
  }

  /** Whether a pattern can match only the application's own classes. */
  boolean isConfined(TypePattern pattern) {
    if (!(pattern instanceof WildTypePattern wild)) {
      return false;
    }
    Optional<ClassNode> exact = exactName(pattern).map(path::type).filter(ClassNode::exists);
    if (exact.isPresent()) {
      return path.isOwn(exact.get());
    }
    String prefix =
        Stream.of(wild.getNamePatterns())
            .map(part -> part.equals(NamePattern.ELLIPSIS) ? null : part.maybeGetSimpleName())
            .takeWhile(Objects::nonNull)
            .map(part -> part + ".")
            .collect(Collectors.joining());
    ClassTable table = path.queries().resolver().table();
    return !JdkPackages.mayInclude(prefix + "X")
        && IntStream.range(0, table.size())
            .noneMatch(
                id -> table.name(id).startsWith(prefix) && !path.isOwn(path.type(table.name(id))));
  }
}
