package dev.postil.index.check.framework;

import dev.postil.index.ClassName;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.ClassTable;
import dev.postil.index.store.StoredAnnotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which classes name a framework's class in their code, as a literal, a string or the target of a
 * call. Code that names an annotation is taken to read it.
 */
public final class FrameworkClassUsers {
  private static final String ASPECTJ = "org.aspectj.lang.annotation.";

  /** Annotations whose values take the place of code: imports and pointcuts. */
  private static final Set<String> LIKE_CODE =
      Set.of(
          "org.springframework.context.annotation.Import",
          "org.springframework.boot.autoconfigure.ImportAutoConfiguration",
          ASPECTJ + "Pointcut",
          ASPECTJ + "Around",
          ASPECTJ + "Before",
          ASPECTJ + "After",
          ASPECTJ + "AfterReturning",
          ASPECTJ + "AfterThrowing");

  private final Map<String, List<ClassNode>> referrers = new HashMap<>();

  public FrameworkClassUsers(ClassResolver resolver) {
    ClassTable table = resolver.table();
    for (int id = 0; id < table.size(); id++) {
      List<String> names = table.stored(id).code().trackedNames();
      if (!names.isEmpty() && table.find(table.name(id)) == id) {
        add(names, resolver.type(id));
      }
    }
    table.users(LIKE_CODE).stream().mapToObj(resolver::type).forEach(this::addAnnotationValues);
  }

  private void addAnnotationValues(ClassNode type) {
    for (ElementNode element : type.elementsUsing(LIKE_CODE)) {
      for (StoredAnnotation annotation : element.stored()) {
        if (LIKE_CODE.contains(annotation.type())) {
          annotation.values().values().forEach(value -> addValue(value, type));
        }
      }
      // A pointcut can name an annotation by the parameter that it binds.
      if (element instanceof MemberNode advice) {
        add(advice.parameterTypes(), type);
      }
    }
  }

  private void addValue(Object value, ClassNode referrer) {
    for (Object item : value instanceof List<?> items ? items : List.of(value)) {
      if (item instanceof ClassName imported) {
        add(List.of(imported.typeName()), referrer);
      } else if (item instanceof String pointcut) {
        add(List.of(pointcut.split("[^\\w.$]+", -1)), referrer);
      }
    }
  }

  private void add(Collection<String> names, ClassNode referrer) {
    if (!onlyNamesAnnotations(referrer.name())) {
      for (String name : names) {
        referrers.computeIfAbsent(name, each -> new ArrayList<>()).add(referrer);
      }
    }
  }

  /**
   * The classes of an API name its annotations without acting on them. So do Postil's own rules,
   * which an application that scans has among its libraries, perhaps relocated.
   */
  static boolean onlyNamesAnnotations(String className) {
    return className.startsWith("javax.")
        || className.startsWith("jakarta.")
        || className.contains("postil.index.");
  }

  /** The classes that name this one, in class path order. */
  public List<ClassNode> to(String name) {
    return referrers.getOrDefault(name, List.of());
  }

  public Optional<ClassNode> first(String name, Predicate<ClassNode> among) {
    return to(name).stream().filter(among).findFirst();
  }

  public boolean any(String name, Predicate<ClassNode> among) {
    return to(name).stream().anyMatch(among);
  }
}
