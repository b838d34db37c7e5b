package dev.postil.check.validation;

import dev.postil.check.beans.Beans;
import dev.postil.check.model.Application;
import dev.postil.check.model.Library;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Use;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Which provider of Bean Validation is on the path, and so which annotations rules may judge. */
public final class Providers {
  public static final Library HIBERNATE_VALIDATOR =
      new Library("Hibernate Validator", "org.hibernate.validator.HibernateValidator");

  private static final String BVAL = "org.apache.bval.jsr.ApacheValidationProvider";

  private final Application app;
  private final ClassPath path;
  private final Map<String, List<String>> byNamespace = new HashMap<>();

  private Providers(Application app) {
    this.app = app;
    this.path = app.classPath();
    for (String namespace : List.of("jakarta", "javax")) {
      byNamespace.put(
          namespace,
          path.resources().services(namespace + ".validation.spi.ValidationProvider").stream()
              .filter(path::has)
              .toList());
    }
  }

  public static Providers of(Application app) {
    return app.model(Providers.class, Providers::new);
  }

  /** Whether the path has no provider of either namespace, not even one without a service file. */
  public boolean areAbsent() {
    return byNamespace.values().stream().allMatch(List::isEmpty)
        && !HIBERNATE_VALIDATOR.isOn(path)
        && !path.has(BVAL);
  }

  /** Whether validating an object reads a member. BVal takes no {@code hasX} for a getter. */
  public boolean read(MemberNode member) {
    return (path.has(BVAL) && !HIBERNATE_VALIDATOR.isOn(path))
        ? Accessors.isField(member) || Accessors.isGetter(member)
        : Constraints.isProperty(member);
  }

  /** Whether a provider reads a constraint or {@code @Valid}. */
  public boolean read(String annotation) {
    String namespace = Constraints.of(app).namespace(annotation);
    return !byNamespace.getOrDefault(namespace, List.of()).isEmpty();
  }

  /**
   * Whether a rule may say where this annotation fails: it is in own main code that does not read
   * it, and neither the namespace nor a missing provider is the cause.
   */
  public boolean mayJudge(ElementNode element, String annotation) {
    Beans beans = Beans.of(app);
    return path.isOwn(element)
        && !beans.isAmongTests(element.type())
        // Micronaut validates by what it saw at build time.
        && !path.has("io.micronaut.context.BeanContext")
        && (read(annotation)
            || (areAbsent() && (beans.containers().isEmpty() || path.isInWar(element.type()))))
        && !Constraints.of(app).isReadByOwnCode(annotation);
  }

  public boolean mayJudge(Use use) {
    return mayJudge(use.element(), use.type());
  }

  /** Whether XML or code may add constraints and cascades, or say what a getter is. */
  public boolean areReconfigured() {
    return !path.resources().named("META-INF/validation.xml").isEmpty()
        || Stream.of("createConstraintMapping", "getterPropertySelectionStrategy")
            .anyMatch(method -> !app.code().calls(method).isEmpty())
        || !app.code().calls("setMappingLocations").isEmpty()
        || Names.standard("validation.Configuration").stream()
            .anyMatch(owner -> !app.code().calls(owner, "addMapping").isEmpty());
  }
}
