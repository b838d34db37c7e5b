package dev.postil.check.rules.json;

import dev.postil.check.code.Instruction;
import dev.postil.check.config.Configuration;
import dev.postil.check.json.Direction;
import dev.postil.check.json.Mapped;
import dev.postil.check.json.MappedMembers;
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
  private static final String LIST = J + "JsonIgnoreProperties";
  private static final List<String> ON_FIELDS =
      Names.join(
          Names.in(
              J, "JsonIgnore", "JsonProperty", "JsonFormat", "JsonBackReference", "JsonInclude"),
          Mapper.ofDatabind("JsonSerialize"));
  private static final List<String> DECIDING =
      Names.in(J, "JsonIgnore", "JsonProperty", "JsonGetter", "JsonSetter");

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
    for (Use use : path.uses(ON_FIELDS)) {
      if (use.element() instanceof MemberNode field
          && Accessors.isField(field)
          && !(use.type().equals(IGNORE) && !use.flag("value"))) {
        judge(use, field, app).ifPresent(verdicts::add);
      }
    }
    for (Use use : path.uses(LIST)) {
      if (use.element() instanceof ClassNode type && !use.flag("allowGetters")) {
        Types.fields(type).stream()
            .filter(
                field -> Accessors.isField(field) && use.strings("value").contains(field.name()))
            .forEach(field -> judge(use, field, app).ifPresent(verdicts::add));
      }
    }
  }

  private static Optional<Verdict> judge(Use use, MemberNode field, Application app) {
    ClassPath path = app.classPath();
    return Stream.concat(Stream.of(use.owner()), path.subtypes(use.owner()).stream())
        .flatMap(type -> stray(use, field, type, app).stream())
        .findFirst()
        .filter(
            any ->
                !isReconfigured(use.owner(), app)
                    && !path.references().any(use.type(), path::isOwn))
        .flatMap(detail -> verdict(use, app).map(each -> each.withDetail(detail)));
  }

  /**
   * The verdict on a field whose getter has another name. A name on the field does work for a class
   * that is only read.
   */
  private static Optional<Verdict> verdict(Use use, Application app) {
    // Kotlin's private _name behind a public name hides the one to show the other.
    if (use.element() instanceof MemberNode field
        && field.name().startsWith("_")
        && use.owner().isKotlin()) {
      return Optional.empty();
    }
    if (use.type().equals(LIST) || Mapper.JACKSON_2.hides(use)) {
      return Optional.of(use.dead(SHOWN));
    }
    Predicate<Direction> isSeen =
        direction ->
            Stream.of(Mapper.JACKSON_2, Mapper.JACKSON_3)
                .anyMatch(each -> Mapped.of(app).by(each, direction, use.owner()).isYes());
    String cause = use.type().equals(J + "JsonInclude") ? SHOWN : TWICE;
    return isSeen.test(Direction.WRITE)
        ? Optional.of(use.dead(cause))
        : Optional.of(use.doubt(cause)).filter(any -> !isSeen.test(Direction.READ));
  }

  /** Says which getter of a field Jackson writes as a property of its own. */
  private static Optional<String> stray(
      Use use, MemberNode field, ClassNode type, Application app) {
    Mapped mapped = Mapped.of(app);
    Mapper mapper =
        Mapper.JACKSON_3.library().isOn(app.classPath())
                && !mapped.by(Mapper.JACKSON_2, Direction.WRITE, field.type()).isYes()
            ? Mapper.JACKSON_3
            : Mapper.JACKSON_2;
    MappedMembers members = mapped.members(mapper, type);
    return Types.methods(type).stream()
        .filter(method -> MappedMembers.isGetter(method) && members.isDetected(method))
        .filter(
            getter ->
                belongs(getter, members.impliedName(getter), field, app)
                    && !members.property(field).contains(getter))
        .filter(
            getter ->
                !isDecided(use, field, getter, type, members, app)
                    && !mapped.isCustomized(mapper, Direction.WRITE, type))
        .map(getter -> getter.name() + "() is the property " + members.impliedName(getter))
        .findFirst();
  }

  /**
   * Whether a getter is meant as that of a field. A getter with a wholly other name may be meant to
   * show the value under that name.
   */
  private static boolean belongs(
      MemberNode getter, String name, MemberNode field, Application app) {
    return getter.name().equals(field.name())
        || name.equalsIgnoreCase(field.name())
        || (Stream.of("is", "m", "")
                .anyMatch(prefix -> field.name().replace("_", "").equalsIgnoreCase(prefix + name))
            && app.code().returns(getter, field));
  }

  /** Whether something else in the class says what becomes of the getter's property. */
  private static boolean isDecided(
      Use use,
      MemberNode field,
      MemberNode getter,
      ClassNode type,
      MappedMembers members,
      Application app) {
    ClassPath path = app.classPath();
    String name = members.impliedName(getter);

    return path.on(field, PROPERTY).stream().anyMatch(each -> each.string("value").equals(name))
        || path.nearest(getter, use.type()).isPresent()
        || Accessors.members(type)
            .filter(each -> members.impliedName(each).equals(name))
            .anyMatch(each -> path.isOn(each, DECIDING) || Accessors.isField(each))
        || path.hierarchy(type).stream()
            .flatMap(level -> path.on(level, LIST).stream())
            .anyMatch(each -> each.strings("value").contains(name) && !each.flag("allowGetters"))
        || path.nearest(type, J + "JsonIncludeProperties", J + "JsonFilter", J + "JsonIgnoreType")
            .isPresent();
  }

  private static boolean isReconfigured(ClassNode type, Application app) {
    Predicate<Instruction> ofJackson =
        each ->
            Stream.of("com.fasterxml.jackson.", "tools.jackson.", "org.springframework.http.")
                .anyMatch(each.owner()::startsWith);

    return SETTINGS.stream()
            .anyMatch(
                name ->
                    app.code()
                        .inClassesNaming(name)
                        .anyMatch(each -> each.name().equals(name) && ofJackson.test(each)))
        || !Mapped.of(app).hasMixIn(type).isNo()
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
