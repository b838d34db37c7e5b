package dev.postil.check.rules.spring;

import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Injection;
import dev.postil.check.code.Flow;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Value;
import dev.postil.check.config.XmlElement;
import dev.postil.check.config.XmlFiles;
import dev.postil.check.injection.InjectionPoints;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Resource;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.web.Controllers;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.ParameterNode;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the own classes whose objects something makes that injects nothing. */
final class ForeignMakers {
  private static final String S = "org.springframework.";
  private static final String BINDER = "The binder of the request";

  /** Methods that fill an object of the class that they are given from JSON or a row. */
  private static final Map<String, List<String>> MAPPERS =
      Map.of(
          "com.fasterxml.jackson.databind.ObjectMapper",
          List.of("readValue", "convertValue", "treeToValue"),
          "tools.jackson.databind.ObjectMapper",
          List.of("readValue", "convertValue", "treeToValue"),
          "com.google.gson.Gson",
          List.of("fromJson"),
          S + "web.client.RestOperations",
          List.of("getForObject", "getForEntity", "postForObject", "postForEntity", "exchange"));

  private final Application app;
  private final ClassPath path;
  private final Map<ClassNode, String> makers = new LinkedHashMap<>();

  private ForeignMakers(Application app) {
    this.app = app;
    this.path = app.classPath();
  }

  /** Each class with its maker, as the subject of a sentence. */
  static Map<ClassNode, String> of(Application app) {
    ForeignMakers found = new ForeignMakers(app);
    found.addMapped();
    found.addBound();
    found.addListed();
    found.addMadeByJava();
    // Spring Data implements a projection's interface, and reads its @Value.
    found.makers.keySet().removeIf(type -> type.is(Modifier.INTERFACE));
    return found.makers;
  }

  private void addMapped() {
    path.uses(Names.standard("persistence.Entity", "persistence.Embeddable"))
        .forEach(use -> add(use.owner(), "The JPA provider"));
    path.uses(S + "data.mongodb.core.mapping.Document", S + "data.relational.core.mapping.Table")
        .forEach(use -> add(use.owner(), "Spring Data's mapper"));
    MAPPERS.entrySet().stream()
        .filter(mapper -> path.has(mapper.getKey()))
        .flatMap(
            mapper ->
                app
                    .code()
                    .calls(mapper.getKey(), mapper.getValue().toArray(String[]::new))
                    .stream())
        .filter(call -> !Beans.of(app).isAmongTests(call.element().type()))
        .flatMap(call -> call.arguments().stream())
        .flatMap(argument -> argument.classLiterals().stream())
        .forEach(name -> addWithParts(path.type(name), "The JSON mapper"));
  }

  private void addBound() {
    for (Use bound :
        path.uses(Names.in(Controllers.BIND, "RequestBody", "RequestPart", "ModelAttribute"))) {
      if (bound.element() instanceof ParameterNode) {
        addClassesIn(bound.element(), BINDER);
      }
    }
    Controllers controllers = Controllers.of(app);
    for (Controllers.Handler handler : controllers.all()) {
      for (ParameterNode parameter : handler.method().parameters()) {
        if (controllers.isMapped(handler)
            && (Types.isA(Types.typeOf(parameter), S + "http.HttpEntity")
                || controllers.isBoundFromParameters(handler, parameter))) {
          addClassesIn(parameter, BINDER);
        }
      }
    }
    for (Use properties : path.uses(Beans.PROPERTIES)) {
      if (properties.element() instanceof ClassNode type) {
        addParts(type, "The binder of properties");
      }
    }
  }

  private void addListed() {
    for (Resource file : path.resources().all()) {
      // A standard's runtime may have Spring make what its service file lists, as for validators.
      if (file.isOwn()
          && file.name()
              .matches(
                  "META-INF/services/(?!jakarta\\.|javax\\.(validation|ws|enterprise)\\.).*")) {
        file.items().forEach(name -> add(path.type(name), "The ServiceLoader"));
      } else if (file.name().equals("WEB-INF/web.xml")) {
        elementsOf(file)
            .filter(each -> each.name().endsWith("-class"))
            .forEach(each -> add(path.type(each.text()), "The server"));
      } else if (file.isOwn() && file.name().matches("logback(-spring)?\\.xml")) {
        elementsOf(file).forEach(each -> add(path.type(each.attribute("class")), "Logback"));
      }
    }
    Beans.of(app).madeBeforeContainer().forEach(type -> add(type, "Boot's launcher"));
    Stream.of("Condition", "ImportSelector", "ImportBeanDefinitionRegistrar")
        .flatMap(name -> path.concrete(path.type(S + "context.annotation." + name)).stream())
        .forEach(type -> add(type, "The reader of configuration classes"));
  }

  private Stream<XmlElement> elementsOf(Resource file) {
    return XmlFiles.of(app).parse(file).stream().flatMap(XmlElement::descendants);
  }

  /** Adds enums, and the classes of which code makes an object by reflection and keeps it. */
  private void addMadeByJava() {
    for (ClassNode type : InjectionPoints.of(app).classesWith(Injection.ANNOTATIONS)) {
      if (Types.isA(type, "java.lang.Enum")) {
        add(type, "The JVM");
      } else if (app.code()
          .inClassesNaming(type.name())
          .filter(call -> instantiates(call, type))
          .filter(call -> !Beans.of(app).isAmongTests(call.element().type()))
          .anyMatch(
              call -> new Flow(app.code(), path, type).from(call.body(), call).exits().isEmpty())) {
        add(type, "Reflection");
      }
    }
  }

  private static boolean instantiates(Instruction call, ClassNode type) {
    Stream<Value> classes =
        switch (call.owner() + "." + call.name()) {
          case "java.lang.Class.newInstance" -> Stream.of(call.receiver());
          case "java.lang.reflect.Constructor.newInstance" ->
              call.receiver().sources().stream().map(Instruction::receiver);
          case S + "beans.BeanUtils.instantiateClass" -> call.arguments().stream().limit(1);
          default -> Stream.empty();
        };
    return classes.anyMatch(each -> each.classLiterals().contains(type.name()));
  }

  private boolean add(ClassNode type, String maker) {
    return path.isOwn(type) && makers.putIfAbsent(type, maker) == null;
  }

  private void addClassesIn(ElementNode element, String maker) {
    Types.classesIn(Types.genericType(element))
        .forEach(name -> addWithParts(path.type(name), maker));
  }

  private void addWithParts(ClassNode type, String maker) {
    if (add(type, maker)) {
      addParts(type, maker);
      if (path.isOn(type, "com.fasterxml.jackson.annotation.JsonTypeInfo")) {
        path.subtypes(type).forEach(each -> addWithParts(each, maker));
      }
    }
  }

  /**
   * Adds the classes of an object's fields, but for those that are injected or hold an own bean.
   */
  private void addParts(ClassNode type, String maker) {
    Types.fields(type).stream()
        .filter(
            field ->
                !field.is(Modifier.STATIC | Modifier.TRANSIENT)
                    && !path.isOn(field, Injection.ANNOTATIONS)
                    && Beans.of(app).having(Types.typeOf(field)).stream()
                        .noneMatch(bean -> path.isOwn(Types.typeOf(field))))
        .forEach(field -> addClassesIn(field, maker));
  }
}
