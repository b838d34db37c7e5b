package dev.postil.check.rules.json;

import dev.postil.check.code.Instruction;
import dev.postil.check.config.Configuration;
import dev.postil.check.json.Direction;
import dev.postil.check.json.Mapped;
import dev.postil.check.json.Mapper;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Rule;
import dev.postil.index.check.engine.RuleInfo;
import dev.postil.index.check.engine.Verdict;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

@RuleInfo(
    id = "accessor-name-mismatch",
    summary = "Jackson takes a field and its getter for two properties")
final class AccessorNameMismatch implements Rule<Application> {
  private static final String WHY =
      " Jackson derives another name from the getter than the field has, and so takes them for two"
          + " properties. Put the annotation on the getter, or rename the field.";
  private static final String SHOWN = "The value is written all the same." + WHY;
  private static final String TWICE =
      "The value is written twice, once as if there were no annotation." + WHY;

  private static final String J = Mapper.JACKSON;
  private static final String IGNORE = J + "JsonIgnore";
  private static final String PROPERTY = J + "JsonProperty";
  private static final List<String> DECIDING =
      Names.in(J, "JsonIgnore", "JsonProperty", "JsonGetter", "JsonSetter");
  private static final List<String> KOTLIN_MODULES =
      List.of(
          "com.fasterxml.jackson.module.kotlin.KotlinModule",
          "tools.jackson.module.kotlin.KotlinModule");

  /** Methods and features that change which accessors count, or how they are named. */
  private static final List<String> SETTINGS =
      List.of(
          "setVisibility",
          "setDefaultVisibility",
          "visibility",
          "changeDefaultVisibility",
          "setAccessorNaming",
          "accessorNaming",
          "setAnnotationIntrospector",
          "AUTO_DETECT_GETTERS",
          "AUTO_DETECT_IS_GETTERS",
          "REQUIRE_SETTERS_FOR_GETTERS",
          "USE_STD_BEAN_NAMING",
          "FIX_FIELD_NAME_UPPER_CASE_PREFIX",
          "KotlinPropertyNameAsImplicitName");

  @Override
  public void judge(Application app, List<Verdict> verdicts) {
    ClassPath path = app.classPath();
    if (!Mapper.JACKSON_2.library().isOn(path) && !Mapper.JACKSON_3.library().isOn(path)) {
      return;
    }
    for (Use use : path.uses(IGNORE, PROPERTY, J + "JsonFormat")) {
      if (use.element() instanceof MemberNode field
          && Accessors.isField(field)
          && !(use.type().equals(IGNORE) && !use.flag("value"))) {
        Stream.concat(Stream.of(field.type()), path.subtypes(field.type()).stream())
            .flatMap(type -> strayGetter(use, field, type, app).stream())
            .findFirst()
            .filter(
                getter ->
                    !isReconfigured(field.type(), app)
                        && !path.references().any(use.type(), path::isOwn))
            .flatMap(
                getter ->
                    verdict(use, app)
                        .map(
                            each ->
                                each.withDetail(
                                    getter.name() + "() is the property " + nameOf(getter))))
            .ifPresent(verdicts::add);
      }
    }
  }

  /**
   * The verdict on a field whose getter has another name. A name on the field does work for a class
   * that is only read.
   */
  private static Optional<Verdict> verdict(Use use, Application app) {
    // Kotlin's private _name behind a public name hides the one to show the other.
    if (use.element() instanceof MemberNode field
        && field.name().startsWith("_")
        && Types.isKotlin(use.owner())) {
      return Optional.empty();
    }
    if (use.type().equals(IGNORE) || use.string("access").equals("WRITE_ONLY")) {
      return Optional.of(use.dead(SHOWN));
    }
    Predicate<Direction> isSeen =
        direction ->
            Stream.of(Mapper.JACKSON_2, Mapper.JACKSON_3)
                .anyMatch(each -> Mapped.of(app).by(each, direction, use.owner()).isYes());
    return isSeen.test(Direction.WRITE)
        ? Optional.of(use.dead(TWICE))
        : Optional.of(use.doubt(TWICE)).filter(any -> !isSeen.test(Direction.READ));
  }

  /** The getter of a field that Jackson writes as a property of its own. */
  private static Optional<MemberNode> strayGetter(
      Use use, MemberNode field, ClassNode type, Application app) {
    return Types.methods(type).stream()
        .filter(method -> isGetter(method) && !nameOf(method).equals(field.name()))
        .filter(getter -> belongs(getter, field, app))
        .filter(getter -> !isLinked(field, getter, app) && !isDecided(use, getter, type, app))
        .findFirst();
  }

  /**
   * Whether a getter is meant as that of a field. A getter with a wholly other name may be meant to
   * show the value under that name.
   */
  private static boolean belongs(MemberNode getter, MemberNode field, Application app) {
    String name = nameOf(getter);
    return getter.name().equals(field.name())
        || name.equalsIgnoreCase(field.name())
        || (Stream.of("is", "m", "_")
                .anyMatch(prefix -> field.name().equalsIgnoreCase(prefix + name))
            && app.code().body(getter).results(null).stream()
                .flatMap(result -> result.only(Instruction.Kind.READ).stream())
                .anyMatch(read -> read.target().equals(Optional.of(field))));
  }

  private static boolean isGetter(MemberNode method) {
    return method.is(Modifier.PUBLIC)
        && (Accessors.isGetter(method)
            || (Accessors.isAccessor(method, "is", 0)
                && method.typeName().equals("java.lang.Boolean")));
  }

  /**
   * The name of the property that Jackson derives from a getter. Jackson 2 lowers all the capitals
   * that a name starts with.
   */
  private static String nameOf(MemberNode accessor) {
    char[] name = Accessors.withoutPrefix(accessor.name()).toCharArray();
    for (int i = 0; i < name.length && Character.isUpperCase(name[i]); i++) {
      name[i] = Character.toLowerCase(name[i]);
    }
    return new String(name);
  }

  /**
   * Whether Jackson joins a field and a getter despite their names. Jackson 3 links names that
   * differ in case, and Kotlin's module those that start with is.
   */
  private static boolean isLinked(MemberNode field, MemberNode getter, Application app) {
    ClassPath path = app.classPath();
    if (getter.name().equals(field.name())) {
      return Types.isRecord(field.type())
          || (Types.isKotlin(field.type()) && KOTLIN_MODULES.stream().anyMatch(path::has));
    }
    return nameOf(getter).equalsIgnoreCase(field.name())
        && Mapper.JACKSON_3.library().isOn(path)
        && !Mapped.of(app).by(Mapper.JACKSON_2, Direction.WRITE, field.type()).isYes();
  }

  /** Whether something else in the class says what becomes of the getter's property. */
  private static boolean isDecided(Use use, MemberNode getter, ClassNode type, Application app) {
    ClassPath path = app.classPath();
    String name = nameOf(getter);
    String visibility = getter.name().startsWith("is") ? "isGetterVisibility" : "getterVisibility";
    return (use.type().equals(PROPERTY) && use.string("value").equals(name))
        || path.on(use.element(), PROPERTY).stream()
            .anyMatch(each -> each.string("value").equals(name))
        || path.nearest(getter, use.type()).isPresent()
        || Accessors.members(type)
            .filter(each -> (each.isExecutable() ? nameOf(each) : each.name()).equals(name))
            .anyMatch(each -> path.isOn(each, DECIDING) || Accessors.isField(each))
        || Accessors.members(type).anyMatch(each -> path.isOn(each, J + "JsonValue"))
        || path.hierarchy(type).stream()
            .flatMap(level -> path.on(level, J + "JsonIgnoreProperties").stream())
            .anyMatch(each -> each.strings("value").contains(name) && !each.flag("allowGetters"))
        || path.nearest(type, J + "JsonIncludeProperties", J + "JsonFilter", J + "JsonIgnoreType")
            .isPresent()
        || path.nearest(type, J + "JsonAutoDetect")
            .filter(each -> each.string(visibility).equals("NONE"))
            .isPresent()
        || Mapped.of(app).isCustomized(Direction.WRITE, type);
  }

  private static boolean isReconfigured(ClassNode type, Application app) {
    ClassPath path = app.classPath();
    Predicate<Instruction> ofJackson =
        each ->
            Stream.of("com.fasterxml.jackson.", "tools.jackson.", "org.springframework.http.")
                .anyMatch(each.owner()::startsWith);
    Predicate<String> isAbove =
        name -> Types.isA(type, name) || Types.isA(path.type(name), type.name());
    return SETTINGS.stream()
            .anyMatch(
                name ->
                    app.code()
                        .inClassesNaming(name)
                        .anyMatch(each -> each.name().equals(name) && ofJackson.test(each)))
        || Stream.of(
                "addMixIn",
                "addMixInAnnotations",
                "setMixInAnnotation",
                "mixIn",
                "mixIns",
                "setMixIns")
            .flatMap(name -> app.code().calls(name).stream())
            .flatMap(call -> call.arguments().stream().limit(1))
            .anyMatch(
                target -> !target.isConstant() || target.classLiterals().stream().anyMatch(isAbove))
        || path
            .uses(Names.in("org.springframework.boot.jackson.", "JsonMixin", "JacksonMixin"))
            .stream()
            .anyMatch(mixin -> mixin.strings("value", "type").stream().anyMatch(isAbove))
        || Stream.of(
                "visibility",
                "mapper.auto-detect-getters",
                "mapper.auto-detect-is-getters",
                "mapper.require-setters-for-getters",
                "mapper.use-std-bean-naming",
                "mapper.fix-field-name-upper-case-prefix")
            .anyMatch(key -> !Configuration.of(app).under("spring.jackson." + key).isEmpty());
  }
}
