package dev.postil.check.injection;

import dev.postil.check.beans.Beans;
import dev.postil.check.beans.Injection;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.Origin;
import dev.postil.check.lookups.Mentions;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.IndexedElement;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.StoredAnnotation;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The fields and methods that a container fills or calls after it has made an object. */
public final class InjectionPoints {
  public static final List<String> INJECT =
      Names.join(Names.standard("inject.Inject"), List.of("com.google.inject.Inject"));
  public static final List<String> ANNOTATIONS =
      Names.join(
          INJECT,
          Injection.OF_SPRING,
          Names.standard(
              "annotation.Resource",
              "ejb.EJB",
              "persistence.PersistenceContext",
              "persistence.PersistenceUnit"));
  public static final List<String> POST_CONSTRUCT = Names.standard("annotation.PostConstruct");
  public static final List<String> LIFECYCLE =
      Names.join(POST_CONSTRUCT, Names.standard("annotation.PreDestroy"));

  /** What marks an annotation type as a qualifier. */
  public static final List<String> QUALIFIER_MARKS =
      Names.join(
          Names.standard("inject.Qualifier"), List.of("com.google.inject.BindingAnnotation"));

  private static final String SPRING_QUALIFIER =
      "org.springframework.beans.factory.annotation.Qualifier";

  private final Application app;
  private final ClassPath path;
  private final Map<ClassNode, Map<MemberNode, Use>> declared = new HashMap<>();

  private InjectionPoints(Application app) {
    this.app = app;
    this.path = app.classPath();
  }

  public static InjectionPoints of(Application app) {
    return app.model(InjectionPoints.class, InjectionPoints::new);
  }

  /** The annotation that asks for a member to be injected. */
  public Optional<Use> use(ElementNode member) {
    return path.on(member, ANNOTATIONS).stream().findFirst();
  }

  /** Whether the class does without the value if there is none. */
  public static boolean isOptional(Use use) {
    return use.flag("optional") || (use.isSet("required") && !use.flag("required"));
  }

  /** The qualifier types in use. The standard ones are known even where a server supplies them. */
  public Set<String> qualifiers() {
    Set<String> found = new TreeSet<>(Names.standard("inject.Named"));
    found.add("org.eclipse.microprofile.config.inject.ConfigProperty");
    found.addAll(path.carriers(SPRING_QUALIFIER));
    QUALIFIER_MARKS.stream()
        .flatMap(mark -> path.carriers(mark).stream())
        .filter(each -> path.isWrittenOn(path.type(each), QUALIFIER_MARKS))
        .forEach(found::add);
    return found;
  }

  /** The own concrete classes that have or inherit one of these annotations on a member. */
  public List<ClassNode> classesWith(List<String> annotations) {
    return path.uses(annotations).stream()
        .filter(
            use ->
                use.element() instanceof MemberNode member
                    && member.kind() != IndexedElement.Kind.CONSTRUCTOR)
        .map(Use::owner)
        .distinct()
        .flatMap(type -> path.concrete(type).stream())
        .filter(path::isOwn)
        .distinct()
        .toList();
  }

  /**
   * The concrete classes in which a container finds an annotation on a member. It reads no
   * interface, and no method that is overridden.
   */
  public List<ClassNode> heirs(MemberNode member) {
    return member.type().is(Modifier.INTERFACE) ? List.of() : having(member);
  }

  /** The concrete classes that have a member without overriding it. */
  public List<ClassNode> having(MemberNode member) {
    return switch (member.kind()) {
      case CONSTRUCTOR -> Stream.of(member.type()).filter(Types::isConcrete).toList();
      case METHOD ->
          path.concrete(member.type()).stream()
              .filter(each -> Types.methods(each).contains(member))
              .toList();
      default -> path.concrete(member.type());
    };
  }

  /**
   * The instance fields of a class that the container fills, each with its annotation. That may be
   * on a setter, or a {@code @PostConstruct} method, which writes the field.
   */
  public Map<MemberNode, Use> filledFields(ClassNode type) {
    Map<MemberNode, Use> all = new LinkedHashMap<>();
    Types.superclasses(type).stream()
        .filter(path::isOwn)
        .forEach(
            level -> declared.computeIfAbsent(level, this::findFilled).forEach(all::putIfAbsent));
    return all;
  }

  private Map<MemberNode, Use> findFilled(ClassNode type) {
    Map<MemberNode, Use> found = new LinkedHashMap<>();
    for (MemberNode field : Types.declared(type, IndexedElement.Kind.FIELD)) {
      use(field).filter(each -> !field.is(Modifier.STATIC)).ifPresent(use -> found.put(field, use));
    }
    for (MemberNode method : Types.declared(type, IndexedElement.Kind.METHOD)) {
      Use use =
          use(method).or(() -> path.on(method, POST_CONSTRUCT).stream().findFirst()).orElse(null);
      if (use != null) {
        app.code().body(method).instructions(Instruction.Kind.WRITE).stream()
            .filter(write -> write.receiver().isThis())
            .flatMap(write -> write.target().stream())
            .forEach(field -> found.putIfAbsent(field, use));
      }
    }
    return found;
  }

  /** Whether own code that may run gives a field a value. */
  public boolean isWrittenByCode(MemberNode field) {
    return app.code().accesses(field, Instruction.Kind.WRITE).stream()
        .anyMatch(write -> !writesNull(write) && mayRun(write.element()));
  }

  public static boolean writesNull(Instruction write) {
    return write.arguments().get(0).origins().equals(Set.of(new Origin.Constant(null)));
  }

  /** False for a plain method that nothing calls, such as a setter that Kotlin or Lombok added. */
  public boolean mayRun(ElementNode element) {
    return !(element instanceof MemberNode method)
        || !method.name().matches("[gs]et[A-Z].*")
        || method.stored().stream().anyMatch(StoredAnnotation::isVisible)
        || path.hierarchy(method).size() > 1
        || !app.code().callers(method).isEmpty()
        || (!method.is(Modifier.STATIC) && isBoundByName(method.type()));
  }

  /** Whether Spring may call a class's setters by their names. */
  private boolean isBoundByName(ClassNode type) {
    return path.isOn(type, Beans.PROPERTIES) || Mentions.of(app).inResources(type.name());
  }
}
