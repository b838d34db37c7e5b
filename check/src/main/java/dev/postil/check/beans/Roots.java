package dev.postil.check.beans;

import dev.postil.check.code.Body;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.code.Value;
import dev.postil.check.config.Configuration;
import dev.postil.check.config.Setting;
import dev.postil.check.config.XmlElement;
import dev.postil.check.config.XmlFiles;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Resource;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.Packaging;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Finds where the application's contexts start: Boot's classes, code, and {@code web.xml}. */
final class Roots {
  private static final String S = "org.springframework.";
  static final String AUTO_CONFIGURE = S + "boot.autoconfigure.EnableAutoConfiguration";

  /** The classes whose constructors and methods take the sources of a context. */
  static final List<String> MAKERS =
      Names.in(
          S,
          "boot.SpringApplication",
          "boot.builder.SpringApplicationBuilder",
          "context.annotation.AnnotationConfigApplicationContext",
          "context.support.ClassPathXmlApplicationContext",
          "context.support.FileSystemXmlApplicationContext",
          "context.support.GenericXmlApplicationContext",
          "web.context.support.AnnotationConfigWebApplicationContext",
          "web.context.support.XmlWebApplicationContext");

  static final Set<String> TAKE_SOURCES =
      Set.of(
          "<init>",
          "run",
          "sources",
          "child",
          "parent",
          "sibling",
          "addPrimarySources",
          "setSources",
          "register",
          "scan",
          "load",
          "setConfigLocation",
          "setConfigLocations");

  private final Application app;
  private final ClassPath path;
  private final Predicate<ClassNode> inTests;
  private final List<Root> roots = new ArrayList<>();

  private Roots(Application app, Predicate<ClassNode> inTests) {
    this.app = app;
    this.path = app.classPath();
    this.inTests = inTests;
  }

  static List<Root> of(Application app, Predicate<ClassNode> inTests) {
    Roots found = new Roots(app, inTests);
    if (app.classPath().has(S + "context.ApplicationContext")) {
      found.addMadeInCode();
      found.addBootClasses();
      found.addInitializers();
      found.addSourcesOfSettings();
      app.classPath().resources().named("WEB-INF/web.xml").forEach(found::addWebXml);
      Launchers launchers = new Launchers(app, inTests);
      for (Root root : found.roots) {
        root.classes.stream()
            .filter(each -> root.isOfBoot && launchers.mayLackServer(each))
            .forEach(root.withoutServer::add);
      }
    }
    return found.roots;
  }

  private void addMadeInCode() {
    Map<Body, Root> byMethod = new LinkedHashMap<>();
    MAKERS.stream()
        .flatMap(
            maker -> app.code().inClassesNaming(maker).filter(each -> each.owner().equals(maker)))
        .filter(each -> TAKE_SOURCES.contains(each.name()) && mayStart(each.element().type()))
        .forEach(
            call ->
                addSources(
                    call,
                    byMethod.computeIfAbsent(
                        call.body(),
                        body -> new Root(nameOf(body.element()), body.element().type()))));
    for (Root root : byMethod.values()) {
      boolean isEmpty =
          root.classes.isEmpty() && root.packages.isEmpty() && root.xmlLocations.isEmpty();
      boolean isRepeat =
          !root.classes.isEmpty()
              && roots.stream().anyMatch(each -> each.classes.equals(root.classes));
      if ((!isEmpty && !isRepeat) || (root.hasComputedSources && bootClasses().isEmpty())) {
        roots.add(root);
      }
    }
  }

  private static String nameOf(ElementNode maker) {
    return Names.of(
        maker instanceof MemberNode method && method.name().equals("main") ? maker.type() : maker);
  }

  private void addSources(Instruction call, Root root) {
    root.isOfBoot |= call.owner().startsWith(S + "boot.");
    root.readsAnnotations |= !call.owner().matches(".*Xml(Web)?ApplicationContext");
    List<String> types = Descriptors.parameters(call.descriptor());
    for (int i = 0; i < types.size(); i++) {
      String type = Descriptors.elementType(types.get(i));
      // The strings of run are the command line's arguments.
      boolean isText = type.equals("java.lang.String") && !call.name().equals("run");
      if (isText
          || type.equals("java.lang.Class")
          || call.name().endsWith("Sources")
          || type.endsWith(".Resource")) {
        addSources(call.arguments().get(i), root);
      }
    }
  }

  private void addSources(Value value, Root root) {
    List<String> packages = packagesNamedBy(value);
    if (!packages.isEmpty()) {
      root.packages.addAll(packages);
      return;
    }
    root.classes.addAll(value.classLiterals());
    value.constants(String.class).forEach(text -> root.addLocations(text, path));
    root.hasComputedSources |= !value.isConstant();
  }

  /** The packages of {@code X.class.getPackageName()} or its long form, if a value is only that. */
  private static List<String> packagesNamedBy(Value value) {
    List<String> packages = new ArrayList<>();
    for (Origin item : value.items()) {
      Instruction call = item instanceof Instruction source ? source : null;
      if (call != null
          && call.owner().equals("java.lang.Package")
          && call.name().equals("getName")) {
        call = call.receiver().only(Instruction.Kind.CALL).orElse(null);
      }
      if (call == null
          || !call.name().matches("getPackage(Name)?")
          || call.receiver().classLiterals().isEmpty()) {
        return List.of();
      }
      call.receiver().classLiterals().forEach(name -> packages.add(Descriptors.packageOf(name)));
    }
    return packages;
  }

  /**
   * Whether a class that makes a context starts an application. A library may make a context too,
   * and leaves the rest to an application that is not here.
   */
  private boolean mayStart(ClassNode type) {
    return !inTests.test(type)
        && (path.isInWar(type)
            || type.packaging() == Packaging.BOOT_JAR
            || Types.isA(type, S + "web.WebApplicationInitializer")
            || app.path().hasMainMethodBeside(type));
  }

  private List<ClassNode> bootClasses() {
    return path.uses(AUTO_CONFIGURE).stream()
        .map(Use::owner)
        .filter(type -> !inTests.test(type) && Types.isConcrete(type))
        .filter(type -> path.isOn(type, S + "boot.SpringBootConfiguration") || mayStart(type))
        .distinct()
        .toList();
  }

  private void addBootClasses() {
    for (ClassNode type : bootClasses()) {
      // Its own main method may start another class, and then it is only that one's to load.
      if (roots.stream()
          .noneMatch(
              root ->
                  root.classes.contains(type.name())
                      || (root.start.equals(type)
                          && root.isOfBoot
                          && !root.hasComputedSources
                          && !root.classes.isEmpty()))) {
        Root root = new Root(Names.of(type), type);
        root.classes.add(type.name());
        root.isOfBoot = true;
        roots.add(root);
      }
    }
  }

  private void addSourcesOfSettings() {
    for (Root root : roots.stream().filter(each -> each.isOfBoot).toList()) {
      for (Setting sources : Configuration.of(app).settings("spring.main.sources")) {
        if (sources.isLiteral() && sources.profile().isEmpty()) {
          root.addLocations(sources.value(), path);
        } else {
          root.hasComputedSources = true;
        }
      }
    }
  }

  private void addInitializers() {
    String base = S + "web.servlet.support.AbstractAnnotationConfigDispatcherServletInitializer";
    for (ClassNode type : path.concrete(path.type(base))) {
      for (MemberNode method : path.isOwn(type) ? Types.methods(type) : List.<MemberNode>of()) {
        if (method.name().matches("get(Root|Servlet)ConfigClasses")) {
          Root root = new Root(Names.of(method), type);
          app.code().body(method).results(null).forEach(value -> addSources(value, root));
          roots.add(root);
        }
      }
    }
  }

  private void addWebXml(Resource file) {
    XmlElement web = XmlFiles.of(app).parse(file).orElse(null);
    if (web == null || path.own().isEmpty()) {
      return;
    }
    if (web.descendants()
        .anyMatch(each -> each.text().strip().endsWith(".ContextLoaderListener"))) {
      addWebContext("web.xml", web, "context-param", "applicationContext.xml");
    }
    for (XmlElement servlet : web.children()) {
      if (Types.isA(
          path.type(textOf(servlet, "servlet-class")), S + "web.servlet.FrameworkServlet")) {
        String name = textOf(servlet, "servlet-name");
        addWebContext("the servlet " + name, servlet, "init-param", name + "-servlet.xml");
      }
    }
  }

  private void addWebContext(String name, XmlElement owner, String parameter, String byDefault) {
    Root root = new Root(name, path.own().get(0));
    root.addLocations(
        owner.children().stream()
            .filter(each -> each.name().equals(parameter))
            .filter(each -> textOf(each, "param-name").equals("contextConfigLocation"))
            .map(each -> textOf(each, "param-value"))
            .findFirst()
            .orElse("/WEB-INF/" + byDefault),
        path);
    roots.add(root);
  }

  private static String textOf(XmlElement parent, String child) {
    return parent.children().stream()
        .filter(each -> each.name().equals(child))
        .map(each -> each.text().strip())
        .findFirst()
        .orElse("");
  }
}
