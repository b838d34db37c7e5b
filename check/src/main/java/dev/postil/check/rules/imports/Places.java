package dev.postil.check.rules.imports;

import dev.postil.check.beans.Beans;
import dev.postil.check.endpoints.Endpoint;
import dev.postil.check.endpoints.Endpoints;
import dev.postil.check.jpa.Aggregates;
import dev.postil.check.jpa.Entities;
import dev.postil.check.jpa.SqlMappers;
import dev.postil.check.jpa.Store;
import dev.postil.check.jpa.Units;
import dev.postil.check.json.Direction;
import dev.postil.check.json.Mapped;
import dev.postil.check.json.Mapper;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.validation.Constraints;
import dev.postil.check.validation.MethodValidation;
import dev.postil.check.validation.Providers;
import dev.postil.check.validation.Validated;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.CheckExemptions;
import dev.postil.index.check.engine.Answer.Truth;
import dev.postil.index.check.framework.ClassPathQueries;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.store.StoredAnnotation;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** For each reader, whether a namesake of its annotation stands where that one was meant. */
final class Places {
  private static final String JETBRAINS = "org.jetbrains.annotations.NotNull";

  private Places() {}

  /** The own classes, but for annotation types, that have one of these anywhere. */
  static List<ClassNode> ownUsers(Set<String> annotations, ClassPath path) {
    return path.queries().list(path.queries().users(annotations)).stream()
        .filter(type -> path.isOwn(type) && !ClassPathQueries.isGenerated(type))
        .map(type -> path.type(type.name()))
        .toList();
  }

  private static Truth when(boolean condition) {
    return condition ? Truth.YES : Truth.NO;
  }

  /** An annotation for analysers on a property of a class that is validated or has constraints. */
  static Truth validated(ElementNode element, StoredAnnotation written, Application app) {
    ClassNode type = element.type();
    boolean forTools = !written.isVisible() || CheckExemptions.isOptional(written.type());
    // Kotlin's compiler and Lombok write this one by themselves.
    if (!forTools || (written.type().equals(JETBRAINS) && type.isKotlin())) {
      return Truth.NO;
    }
    if (element instanceof ParameterNode parameter) {
      // There, it may as well be meant for the analyser.
      return MethodValidation.of(app).proxies(type).isYes()
              && parameter.parent().kind() == IndexedElement.Kind.METHOD
              && parameter.parent().is(Modifier.PUBLIC)
              && app.classPath().hierarchy(parameter).stream()
                  .allMatch(each -> Constraints.of(app).on(each).isEmpty())
          ? Truth.UNKNOWN
          : Truth.NO;
    }
    if (!(element instanceof MemberNode member && Constraints.isProperty(member))
        || (Constraints.of(app).ofObjects(type).isEmpty()
            && !Validated.of(app).reaches(type).isYes())
        || Providers.of(app).areAbsent()
        || Beans.of(app).isAmongTests(type)) {
      return Truth.NO;
    }
    List<MemberNode> property = Accessors.of(type, Accessors.property(member));
    boolean covered =
        property.stream()
            .flatMap(each -> Constraints.of(app).on(each).stream())
            .anyMatch(
                use ->
                    Set.of("@NotBlank", "@NotEmpty").contains(use.name())
                        || Constraints.isCustom(use));
    boolean copied =
        member.isExecutable()
            && property.stream()
                .anyMatch(each -> Accessors.isField(each) && has(each, written.type()));
    if (covered || copied) {
      return Truth.NO;
    }
    // A project that also has it on the methods of other classes uses it for its analyser.
    boolean habit =
        ownUsers(Set.of(written.type()), app.classPath()).stream()
            .filter(
                other ->
                    !other.isKotlin()
                        && !Validated.of(app).isSeen(other)
                        && Constraints.of(app).ofObjects(other).isEmpty())
            .flatMap(other -> other.annotatedElements().stream())
            .anyMatch(
                each -> each.kind() != IndexedElement.Kind.FIELD && has(each, written.type()));
    return habit ? Truth.UNKNOWN : Truth.YES;
  }

  private static boolean has(ElementNode element, String annotation) {
    return element.stored().stream().anyMatch(each -> each.type().equals(annotation));
  }

  /** An annotation of Spring Data or JavaBeans in a class that only JPA stores. */
  static Truth storedByJpa(ElementNode element, StoredAnnotation written, Application app) {
    Entities entities = Entities.of(app);
    ClassNode type = element.type();
    boolean ofBeans = written.type().equals("java.beans.Transient");
    if (!(ofBeans || written.type().startsWith(Store.DATA))
        || entities.using(type).isEmpty()
        || !entities.isMapped(type)
        || !Units.HIBERNATE.isOn(app.classPath())
        || Units.of(app).isInXml(type.name())
        || entities.using(type).stream().anyMatch(entity -> hasOtherStore(entity, written))) {
      return Truth.NO;
    }
    if (element instanceof MemberNode member) {
      boolean stored =
          Accessors.of(type, Accessors.property(member)).stream()
              .anyMatch(
                  each ->
                      !entities.isTransient(each)
                          && entities
                              .access(each)
                              .map(access -> entities.isOfKind(each, access))
                              .orElse(written.type().endsWith(".Id")));
      boolean hasId = written.type().endsWith(".Id") && app.classPath().isOn(member, Entities.ID);
      if (!stored || hasId) {
        return Truth.NO;
      }
      // Jackson reads the one of JavaBeans as @JsonIgnore.
      return ofBeans
              && Stream.of(Mapper.values())
                  .anyMatch(each -> each.isJackson() && each.library().isOn(app.classPath()))
          ? Truth.UNKNOWN
          : Truth.YES;
    }
    return when(element instanceof ClassNode);
  }

  /** Whether an entity is also marked as a document, a hash or a node of Spring Data. */
  private static boolean hasOtherStore(ClassNode entity, StoredAnnotation written) {
    return entity.stored().stream()
        .anyMatch(
            each ->
                each.type().startsWith(Store.DATA)
                    && !each.type().equals(written.type())
                    && !each.type().startsWith(Store.DATA + "annotation."));
  }

  /** JPA's annotation in a class that is no entity, and that Spring Data maps by itself. */
  static Truth storedBySpringData(ElementNode element, StoredAnnotation written, Application app) {
    Store store =
        Stream.of(Store.values())
            .filter(each -> isOnlyIn(each, element, written, app))
            .findFirst()
            .orElse(null);
    if (store == null
        || !(element instanceof MemberNode member)
        || (Accessors.isField(member) && member.is(Modifier.TRANSIENT))) {
      return Truth.NO;
    }
    // MongoDB takes a property of this name as the id anyway.
    boolean idByName =
        store == Store.MONGODB
            && written.type().endsWith(".Id")
            && Set.of("id", "_id").contains(Accessors.property(member));
    return when(
        !idByName
            && Accessors.of(member.type(), Accessors.property(member)).stream()
                .anyMatch(Accessors::isField));
  }

  /** As above for a name, unless it is the one that the table or column gets anyway. */
  static Truth inTable(ElementNode element, StoredAnnotation written, Application app) {
    String own =
        element instanceof MemberNode member ? Accessors.property(member) : Names.of(element);
    return when(
        isOnlyIn(Store.RELATIONAL, element, written, app)
            && written.values().get("name") instanceof String name
            && !name.replace("_", "").equalsIgnoreCase(own));
  }

  private static boolean isOnlyIn(
      Store store, ElementNode element, StoredAnnotation written, Application app) {
    return Names.standard("persistence.").stream().anyMatch(written.type()::startsWith)
        && Aggregates.of(app).in(store).contains(element.type())
        && Entities.of(app).using(element.type()).isEmpty();
  }

  /** A placeholder or an expression in a bean. */
  static Truth injected(ElementNode element, StoredAnnotation written, Application app) {
    return when(
        written.values().get("value") instanceof String text
            && (text.contains("${") || text.contains("#{"))
            && !app.classPath().has("io.micronaut.spring.context.MicronautApplicationContext")
            && Beans.of(app).isBean(element.type()).isYes());
  }

  /** OpenAPI's annotation on a handler's parameter, which Spring then binds as a form. */
  static Truth boundByHandler(ElementNode element, StoredAnnotation written, Application app) {
    ClassPath path = app.classPath();
    if (!(element instanceof ParameterNode parameter)
        || !written.type().startsWith("io.swagger.")) {
      return Truth.NO;
    }
    for (Endpoint endpoint : Endpoints.of(app).at(parameter.parent())) {
      ParameterNode bound = endpoint.method().parameters().get(parameter.index());
      boolean plain =
          path.hierarchy(bound).stream()
              .flatMap(each -> each.stored().stream())
              .noneMatch(
                  each ->
                      each.type().startsWith(Endpoints.BIND) || path.isOwn(path.type(each.type())));
      // What consumes JSON without a body is another rule's, and a form needs no annotation.
      boolean saysNoType =
          path.nearest(endpoint.method(), Endpoints.MAPPINGS).stream()
                  .allMatch(each -> each.strings("consumes").isEmpty())
              && !written.values().containsKey("content");
      if (plain && saysNoType && path.isOwn(Types.typeOf(bound))) {
        return Truth.YES;
      }
    }
    return Truth.NO;
  }

  /**
   * A library's annotation in a class that Jackson writes, and whose library own code does not
   * call.
   */
  static Truth writtenByJackson(ElementNode element, StoredAnnotation written, Application app) {
    ClassPath path = app.classPath();
    return when(
        element instanceof MemberNode member
            && !path.isOwn(path.type(written.type()))
            // Jackson 1 beside 2 is a matter of namespaces.
            && !written.type().startsWith("org.codehaus.jackson.")
            && Accessors.of(member.type(), Accessors.property(member)).stream()
                .anyMatch(each -> each.is(Modifier.PUBLIC))
            && Stream.of(Mapper.JACKSON_2, Mapper.JACKSON_3)
                .anyMatch(each -> Mapped.of(app).by(each, Direction.WRITE, member.type()).isYes())
            && !path.references().any("net.minidev.json.JSONValue", path::isOwn));
  }

  /** MyBatis falls back on the parameter's own name, and takes a single one under any. */
  static Truth ofMapper(ElementNode element, StoredAnnotation written, Application app) {
    if (!(element instanceof ParameterNode parameter) || parameter.parent().parameterCount() < 2) {
      return Truth.NO;
    }
    List<String> names = parameter.parent().attributes().parameterNames();
    return when(
        (names.size() <= parameter.index()
                || !names.get(parameter.index()).equals(written.values().get("value")))
            && SqlMappers.isMapper(element.type(), app).isYes());
  }
}
