package dev.postil.check.rules.spring;

import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Injection;
import dev.postil.check.config.XmlElement;
import dev.postil.check.config.XmlFiles;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Resource;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.ParameterNode;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A class has injection points, and its instances are made by something that does not inject. */
@RuleInfo(
    id = "foreign-instance",
    summary = "Another framework makes the object, and injects nothing")
final class ForeignInstance implements Rule<Application> {
  private static final String S = "org.springframework.";

  private static final List<String> ENTITIES =
      Names.standard("persistence.Entity", "persistence.Embeddable");

  /** The calls by which code has Spring inject an object that it did not make. */
  private static final List<String> INJECT_BY_HAND =
      List.of(
          "autowireBean",
          "autowireBeanProperties",
          "configureBean",
          "processInjection",
          "processInjectionBasedOnCurrentContext",
          "processInjectionBasedOnServletContext");

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    Beans beans = Beans.of(app);
    if (beans.containers().isEmpty()) {
      return;
    }
    Set<Verdict> found = new LinkedHashSet<>();
    makers(app)
        .forEach(
            (type, maker) -> {
              for (Use point : path.isOwn(type) ? Injection.points(type, path) : List.<Use>of()) {
                // A server injects its own parts by the standard annotations.
                if (beans.having(point.owner()).isEmpty()
                    && (Injection.OF_SPRING.contains(point.type()) || !path.isInWar(type))
                    && !mayBeInjected(type, app)) {
                  found.add(
                      point.dead(
                          "%s does nothing, so nothing is injected. %s makes this object, not Spring. Pass the value in from a bean."
                              .formatted(point.name(), maker)));
                }
              }
            });
    verdicts.addAll(found);
  }

  /** The classes that something else is known to make, each with its maker. */
  private static Map<ClassNode, String> makers(Application app) {
    ClassPath path = app.classPath();
    Map<ClassNode, String> makers = new LinkedHashMap<>();
    path.uses(ENTITIES).forEach(use -> makers.put(use.owner(), "The JPA provider"));
    path.uses(S + "data.mongodb.core.mapping.Document", S + "data.relational.core.mapping.Table")
        .forEach(use -> makers.put(use.owner(), "Spring Data's mapper"));
    for (Use bound :
        path.uses(
            S + "web.bind.annotation.RequestBody", S + "web.bind.annotation.ModelAttribute")) {
      if (bound.element() instanceof ParameterNode) {
        addWithParts(bound.element(), makers, path);
      }
    }
    for (Resource file : path.resources().all()) {
      if (file.isOwn() && file.name().startsWith("META-INF/services/")) {
        file.items().forEach(name -> makers.put(path.type(name), "The ServiceLoader"));
      } else if (file.name().equals("WEB-INF/web.xml")) {
        XmlFiles.of(app).parse(file).stream()
            .flatMap(XmlElement::descendants)
            .filter(each -> each.name().endsWith("-class"))
            .forEach(each -> makers.put(path.type(each.text().strip()), "The server"));
      }
    }
    return makers;
  }

  private static void addWithParts(
      ElementNode element, Map<ClassNode, String> makers, ClassPath path) {
    for (String name : Types.classesIn(Types.genericType(element))) {
      ClassNode type = path.type(name);
      if (path.isOwn(type) && makers.putIfAbsent(type, "The binder of the request") == null) {
        Types.fields(type).stream()
            .filter(
                field ->
                    !field.is(Modifier.STATIC | Modifier.TRANSIENT)
                        && !path.isOn(field, Injection.ANNOTATIONS))
            .forEach(field -> addWithParts(field, makers, path));
      }
    }
  }

  private static boolean mayBeInjected(ClassNode type, Application app) {
    return app.classPath().nearest(type, S + "beans.factory.annotation.Configurable").isPresent()
        || Types.isA(type, S + "web.context.support.SpringBeanAutowiringSupport")
        || Beans.of(app).containers().stream().anyMatch(each -> each.openingFor(type).isPresent())
        || INJECT_BY_HAND.stream()
            .flatMap(name -> app.code().calls(name).stream())
            .filter(call -> !call.arguments().isEmpty())
            .map(call -> call.body().typesOf(call.arguments().get(0)))
            .anyMatch(
                types ->
                    types.isEmpty()
                        || types.stream().anyMatch(each -> Types.isA(type, each.name())));
  }
}
