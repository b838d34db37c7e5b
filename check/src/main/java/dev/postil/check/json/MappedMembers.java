package dev.postil.check.json;

import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.IndexedElement;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.AccessFlags;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which members of one class a mapper joins to properties, and which of those it reads or writes.
 */
public final class MappedMembers {
  private static final String J = Mapper.JACKSON;
  private static final List<String> NAMING =
      Names.in(J, "JsonProperty", "JsonGetter", "JsonSetter");

  /** With one of these, Jackson maps a member of any visibility. */
  private static final List<String> INCLUDING =
      Names.join(
          NAMING,
          Mapper.ofDatabind("JsonSerialize", "JsonDeserialize"),
          Names.in(
              J,
              "JsonView",
              "JsonFormat",
              "JsonTypeInfo",
              "JsonRawValue",
              "JsonUnwrapped",
              "JsonBackReference",
              "JsonManagedReference",
              "JsonMerge"));

  private static final List<String> KOTLIN_MODULES =
      List.of(
          "com.fasterxml.jackson.module.kotlin.KotlinModule",
          "tools.jackson.module.kotlin.KotlinModule");
  private static final List<String> ACCESSOR_TYPE =
      Names.standard("xml.bind.annotation.XmlAccessorType");

  private final Application app;
  private final ClassPath path;
  private final Mapper mapper;
  private final ClassNode type;
  private final Map<String, List<MemberNode>> properties = new LinkedHashMap<>();

  MappedMembers(Mapper mapper, ClassNode type, Application app) {
    this.app = app;
    this.path = app.classPath();
    this.mapper = mapper;
    this.type = type;
    Accessors.members(type)
        .filter(this::mayBePart)
        .forEach(
            each -> properties.computeIfAbsent(key(each), absent -> new ArrayList<>()).add(each));
  }

  /** Mappers also take an {@code isX()} that returns {@code Boolean}. */
  public static boolean isGetter(MemberNode method) {
    return Accessors.isGetter(method)
        || (Accessors.isAccessor(method, "is", 0) && method.typeName().equals("java.lang.Boolean"));
  }

  private boolean mayBePart(MemberNode member) {
    if (Accessors.isField(member) || mapper == Mapper.GSON) {
      return Accessors.isField(member);
    }
    if (member.kind() != IndexedElement.Kind.METHOD
        || member.is(Modifier.STATIC | AccessFlags.SYNTHETIC)) {
      return false;
    }
    boolean passesValue =
        member.parameterCount() == 1
            || (member.parameterCount() == 0 && !member.typeName().equals("void"));
    return isGetter(member)
        || Accessors.isSetter(member)
        || (passesValue
            && (isNamedAsField(member) || (mapper.isJackson() && path.isOn(member, INCLUDING))));
  }

  /** Whether an accessor keeps its field's name, as in a record, or under Kotlin's module. */
  private boolean isNamedAsField(MemberNode method) {
    ClassNode owner = method.type();
    return (Types.isRecord(owner)
            || (mapper.isJackson()
                && owner.isKotlin()
                && KOTLIN_MODULES.stream().anyMatch(path::has)))
        && Types.fields(owner).stream().anyMatch(field -> field.name().equals(method.name()));
  }

  /**
   * The name that the mapper derives from a member. Jackson 2 lowers all the capitals that it
   * starts with.
   */
  public String impliedName(MemberNode member) {
    if (isNamedAsField(member) || !(isGetter(member) || Accessors.isSetter(member))) {
      return member.name();
    }
    if (mapper != Mapper.JACKSON_2) {
      return Accessors.property(member);
    }
    char[] name = Accessors.withoutPrefix(member.name()).toCharArray();
    for (int i = 0; i < name.length && Character.isUpperCase(name[i]); i++) {
      name[i] = Character.toLowerCase(name[i]);
    }
    return new String(name);
  }

  /**
   * What the members of one property share. Jackson 3 joins a field such as {@code pCode} to
   * accessors whose name differs in case, unless an annotation names the field.
   */
  private String key(MemberNode member) {
    String name = impliedName(member);
    if (mapper != Mapper.JACKSON_3
        || member.isExecutable()
        || name.chars().limit(2).noneMatch(Character::isUpperCase)
        || path.on(member, NAMING).stream().anyMatch(use -> !use.string("value").isEmpty())) {
      return name;
    }
    return Accessors.members(type)
        .filter(each -> isGetter(each) || Accessors.isSetter(each))
        .map(this::impliedName)
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .orElse(name);
  }

  /** The members of a member's property, nearest first; none if the mapper does not look at it. */
  public List<MemberNode> property(MemberNode member) {
    return mayBePart(member) ? properties.getOrDefault(key(member), List.of()) : List.of();
  }

  /** A property's name in the document, but for a naming strategy. */
  public String name(MemberNode member) {
    return property(member).stream()
        .flatMap(each -> path.on(each, mapper.isJackson() ? NAMING : mapper.naming()).stream())
        .flatMap(use -> use.strings("value").stream())
        .findFirst()
        .orElse(impliedName(member));
  }

  /** The fields and accessors that are mapped. */
  public Stream<MemberNode> all(Direction direction) {
    return properties.values().stream()
        .flatMap(List::stream)
        .filter(each -> isMapped(each, direction));
  }

  public boolean isMapped(MemberNode member, Direction direction) {
    List<MemberNode> property = property(member);
    // An enum is mapped as the name of its constant.
    if (property.isEmpty() || (type.is(AccessFlags.ENUM) && !path.isOn(type, J + "JsonFormat"))) {
      return false;
    }
    return switch (mapper) {
      case JACKSON_2, JACKSON_3 ->
          !isIgnoredByJackson(member, direction) && isVisibleToJackson(property, direction);
      case GSON -> !member.is(Modifier.TRANSIENT) || GsonSetup.of(app).changesModifiers().isYes();
      case JSON_B -> isMappedByJsonB(member, direction);
      case JAXB -> isMappedByJaxb(member);
    };
  }

  /**
   * The accessor, of another property, that writes a field's value without any annotation that says
   * so.
   */
  public Optional<MemberNode> strayGetter(MemberNode field) {
    return property(field).stream()
            .anyMatch(each -> each.isExecutable() && each.parameterCount() == 0)
        ? Optional.empty()
        : properties.values().stream()
            .flatMap(List::stream)
            .filter(
                each ->
                    isGetter(each)
                        && each.typeName().equals(field.typeName())
                        && !name(each).equals(name(field)))
            .filter(
                each ->
                    !path.isOn(each, mapper.naming())
                        && isMapped(each, Direction.WRITE)
                        && app.code().returns(each, field))
            .findFirst();
  }

  /** With a name on another member, {@code @JsonIgnore} takes out only the member that has it. */
  private boolean isIgnoredByJackson(MemberNode member, Direction direction) {
    List<MemberNode> property = property(member);
    boolean named = property.stream().anyMatch(each -> path.isOn(each, NAMING));
    String allows = direction == Direction.WRITE ? "allowGetters" : "allowSetters";
    return (named ? Stream.of(member) : property.stream())
            .flatMap(each -> path.on(each, mapper.ignoring()).stream())
            .anyMatch(use -> use.flag("value"))
        || path.nearest(type, J + "JsonIgnoreProperties")
            .filter(use -> use.strings("value").contains(name(member)) && !use.flag(allows))
            .isPresent()
        || path.nearest(type, J + "JsonIncludeProperties")
            .filter(use -> !use.strings("value").contains(name(member)))
            .isPresent();
  }

  /** Jackson sets a private field too, if the property is written. */
  private boolean isVisibleToJackson(List<MemberNode> property, Direction direction) {
    return property.stream()
        .anyMatch(
            each ->
                each.parameterCount() == 1
                    ? direction == Direction.READ
                    : path.isOn(each, INCLUDING) || isDetected(each));
  }

  /** Whether Jackson writes a field or a getter that has no annotation. */
  public boolean isDetected(MemberNode member) {
    String setting =
        !member.isExecutable()
            ? "fieldVisibility"
            : member.name().startsWith("is") ? "isGetterVisibility" : "getterVisibility";
    String level =
        path.nearest(type, J + "JsonAutoDetect").map(use -> use.string(setting)).orElse("");
    return (member.isExecutable() || !member.is(Modifier.TRANSIENT))
        && !level.equals("NONE")
        && (level.equals("ANY") || member.is(Modifier.PUBLIC));
  }

  /** An accessor counts in its own direction only. */
  private boolean isMappedByJsonB(MemberNode member, Direction direction) {
    int parameters = direction == Direction.WRITE || Types.isRecord(type) ? 0 : 1;
    List<MemberNode> used =
        property(member).stream()
            .filter(each -> !each.isExecutable() || each.parameterCount() == parameters)
            .toList();
    return used.contains(member)
        && used.stream().anyMatch(each -> each.is(Modifier.PUBLIC))
        && used.stream()
            .noneMatch(
                each ->
                    path.isOn(each, mapper.ignoring())
                        || (!each.isExecutable() && each.is(Modifier.TRANSIENT)));
  }

  /** JAXB decides for a field and for a pair of accessors separately, and reads no interface. */
  private boolean isMappedByJaxb(MemberNode member) {
    List<MemberNode> unit =
        property(member).stream()
            .filter(
                each ->
                    each.isExecutable() == member.isExecutable()
                        && !each.type().is(Modifier.INTERFACE))
            .toList();
    if (!unit.contains(member)
        || unit.stream().anyMatch(each -> path.isOn(each, mapper.ignoring()))) {
      return false;
    }
    if (unit.stream()
        .flatMap(each -> each.stored().stream())
        .anyMatch(each -> Names.standard("xml.bind.").stream().anyMatch(each.type()::startsWith))) {
      return true;
    }
    String access =
        path.nearest(member.type(), ACCESSOR_TYPE)
            .or(
                () ->
                    path.nearest(
                        path.type(Descriptors.packageOf(member.type().name()) + ".package-info"),
                        ACCESSOR_TYPE))
            .map(use -> use.string("value"))
            .orElse("PUBLIC_MEMBER");
    return (member.isExecutable() ? unit.size() > 1 : !member.is(Modifier.TRANSIENT))
        && (access.equals(member.isExecutable() ? "PROPERTY" : "FIELD")
            || (access.equals("PUBLIC_MEMBER")
                && unit.stream().allMatch(each -> each.is(Modifier.PUBLIC))));
  }
}
