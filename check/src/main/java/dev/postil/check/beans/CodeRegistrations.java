package dev.postil.check.beans;

import dev.postil.check.code.Instruction;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.check.framework.KnownFrameworks;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import java.util.List;
import java.util.stream.Stream;

/** The beans that the application's code hands to a registry. */
final class CodeRegistrations {
  /** The methods of Spring's that take a bean's class, its name or packages to scan. */
  private static final List<String> TAKE_CLASSES =
      List.of(
          "registerBean",
          "register",
          "createBean",
          "scan",
          "doScan",
          "findCandidateComponents",
          "loadBeanDefinitions",
          "setBeanClass",
          "setBeanClassName",
          "rootBeanDefinition",
          "genericBeanDefinition");

  private static final List<String> DEFINITIONS =
      Names.in(
          "org.springframework.beans.factory.",
          "support.RootBeanDefinition",
          "annotation.AnnotatedGenericBeanDefinition");

  private CodeRegistrations() {}

  private static boolean isSprings(ClassNode type) {
    return type.selfAndSupertypes().stream().anyMatch(KnownFrameworks::isSpringProject);
  }

  static void addTo(Container container, ConfigurationParser parser, Application app) {
    ClassPath path = app.classPath();
    Stream.concat(
            TAKE_CLASSES.stream()
                .flatMap(name -> app.code().calls(name, CodeRegistrations::isSprings).stream())
                .filter(CodeRegistrations::isOfRegistry),
            DEFINITIONS.stream().flatMap(name -> app.code().creations(path.type(name)).stream()))
        .filter(call -> !path.isTest(call.element().type()))
        .toList()
        .forEach(call -> add(call, container, parser, path));
    addFinished("registerSingleton", 1, container, app);
    addFinished("initializeBean", 0, container, app);
    addReplacements(container, app);
    Stream<Instruction> unseen =
        Stream.concat(
            app.code().calls("setInstanceSupplier").stream(),
            app.code().calls("registerBeanDefinition").stream()
                .filter(call -> isMadeByLibrary(call, path)));
    for (Instruction call : unseen.toList()) {
      if (isOfRegistry(call) && !path.isTest(call.element().type())) {
        container.openToAll(Names.of(call.element()) + " supplies a bean that Postil cannot tell");
      }
    }
  }

  /** Whether a definition that is registered comes from a library's method other than a builder. */
  private static boolean isMadeByLibrary(Instruction registration, ClassPath path) {
    return registration.arguments().stream()
        .flatMap(argument -> argument.sources().stream())
        .anyMatch(
            source ->
                source.kind() == Instruction.Kind.CALL
                    && !path.isOwn(source.ownerType())
                    && Types.isA(
                        path.type(source.resultType()),
                        "org.springframework.beans.factory.config.BeanDefinition")
                    && !source.name().matches("get(Raw)?BeanDefinition"));
  }

  /**
   * Notes the objects that post-processors return. A post-processor may put another object in a
   * bean's place.
   */
  private static void addReplacements(Container container, Application app) {
    ClassPath path = app.classPath();
    path.concrete(path.type("org.springframework.beans.factory.config.BeanPostProcessor")).stream()
        .filter(path::isOwn)
        .flatMap(type -> Types.methods(type).stream())
        .filter(method -> method.name().startsWith("postProcess"))
        .forEach(
            method ->
                container.openings.add(
                    new Container.Opening(
                        MadeTypes.of(method, app).types()::contains,
                        Names.of(method) + " may return it")));
  }

  /**
   * Notes the finished objects that code hands to a registry's method, as the argument at an index.
   */
  private static void addFinished(String method, int index, Container container, Application app) {
    for (Instruction call : app.code().calls(method)) {
      if (isOfRegistry(call) && call.arguments().size() == 2) {
        List<ClassNode> types = call.body().typesOf(call.arguments().get(index));
        String by = Names.of(call.element());
        container.openings.add(
            new Container.Opening(
                type ->
                    types.isEmpty()
                        || types.stream().anyMatch(each -> Types.isA(type, each.name())),
                by + " may register it as a finished object"));
      }
    }
  }

  /**
   * Whether a call registers beans with Spring. The sources of a context that the code makes itself
   * belong to that context's root.
   */
  private static boolean isOfRegistry(Instruction call) {
    String owner = call.target().map(target -> target.type().name()).orElse(call.owner());
    return (owner.startsWith("org.springframework.beans.factory.")
            || owner.startsWith("org.springframework.context."))
        && !(Roots.MAKERS.contains(call.owner()) && call.name().matches("register|scan"));
  }

  private static void add(
      Instruction call, Container container, ConfigurationParser parser, ClassPath path) {
    String by = Names.of(call.element());
    List<String> types = Descriptors.parameters(call.descriptor());
    int index = Math.max(types.indexOf("java.lang.Class"), types.indexOf("java.lang.Class[]"));
    if (index < 0 && (types.isEmpty() || !types.get(0).startsWith("java.lang.String"))) {
      if (call.name().equals("loadBeanDefinitions")) {
        container.hide(by + " loads definitions in code");
      }
      return;
    }
    Value value = call.arguments().get(Math.max(index, 0));
    Answer runs = Answer.YES.under(by + " registers it");
    if (!value.isConstant() || call.name().matches("loadBeanDefinitions|findCandidateComponents")) {
      container.openToAll(by + " registers beans that Postil cannot tell");
    } else if (call.name().matches("scan|doScan")) {
      parser.scan(ComponentScan.of(value.constants(String.class)), by + "'s scan", runs);
      container.openings.add(
          new Container.Opening(
              type -> ComponentScan.of(value.constants(String.class)).coverage().test(type.name()),
              by + " scans its package"));
    } else {
      Stream.concat(value.classLiterals().stream(), value.constants(String.class).stream())
          .map(path::type)
          .filter(ClassNode::exists)
          .forEach(type -> parser.load(type, by, runs));
      if (types.stream().anyMatch(type -> type.startsWith("java.util.function."))) {
        container.openings.add(
            new Container.Opening(
                type -> Types.isA(type, value.classLiterals()), by + " may supply it"));
      }
    }
  }
}
