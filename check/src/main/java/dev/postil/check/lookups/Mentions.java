package dev.postil.check.lookups;

import dev.postil.check.model.Application;
import dev.postil.check.path.Names;
import dev.postil.check.path.Resource;
import dev.postil.index.ClassName;
import dev.postil.index.error.BadInputException;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.StoredAnnotation;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The names that stand outside the own code: in annotations' values, descriptors and text files.
 */
public final class Mentions {
  private static final Pattern NAME = Pattern.compile("[\\w$]++(?:\\.[\\w$]++)*+");
  private static final Pattern TEXT_FILE =
      Pattern.compile("META-INF/services/.*|.*\\.(xml|properties|ya?ml|factories|conf)");

  private final Application app;
  private @Nullable Set<String> inResources;
  private @Nullable Set<String> inDeclarations;
  private boolean hasUnreadFile;

  private Mentions(Application app) {
    this.app = app;
  }

  public static Mentions of(Application app) {
    return app.model(Mentions.class, Mentions::new);
  }

  public boolean anywhere(String className) {
    if (inDeclarations == null) {
      Set<String> names = new HashSet<>();
      app.classPath().own().forEach(type -> addDeclared(type, names));
      inDeclarations = names;
    }
    // A pointcut may name a type of its own package by the simple name.
    return inDeclarations.contains(className.replace('$', '.'))
        || inDeclarations.contains(Names.simple(className))
        || inResources(className);
  }

  /** Whether an own configuration file has a class's name, or may. */
  public boolean inResources(String className) {
    if (inResources == null) {
      Set<String> names = new HashSet<>();
      for (Resource file : app.classPath().resources().all()) {
        if (file.isOwn() && TEXT_FILE.matcher(file.name()).matches()) {
          try {
            addNames(file.text(), names);
          } catch (BadInputException | UncheckedIOException e) {
            app.notice(file.location() + " cannot be read: " + e.getMessage());
            hasUnreadFile = true;
          }
        }
      }
      inResources = names;
    }
    return hasUnreadFile || inResources.contains(className.replace('$', '.'));
  }

  private void addDeclared(ClassNode type, Set<String> names) {
    for (ElementNode element : type.annotatedElements()) {
      element.stored().stream()
          .filter(
              each -> !each.type().startsWith("kotlin.") && !each.type().startsWith("java.lang."))
          .forEach(each -> addValue(each, names));
      // An advice names an annotation by the type of a parameter.
      if (element instanceof MemberNode method) {
        method.parameterTypes().forEach(each -> addNames(each, names));
      }
    }
  }

  private static void addValue(Object value, Set<String> names) {
    if (value instanceof StoredAnnotation annotation) {
      annotation.values().values().forEach(each -> addValue(each, names));
    } else if (value instanceof List<?> items) {
      items.forEach(each -> addValue(each, names));
    } else if (value instanceof ClassName type) {
      addNames(type.typeName(), names);
    } else if (value instanceof String text && text.indexOf('.') + text.indexOf('@') > -2) {
      addNames(text, names);
    }
  }

  private static void addNames(String text, Set<String> names) {
    NAME.matcher(text).results().forEach(each -> names.add(each.group().replace('$', '.')));
  }
}
