package dev.postil.check.readers;

import dev.postil.check.code.StaticTypes;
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
import dev.postil.generics.TypeTree;
import dev.postil.index.IndexedElement;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.model.ParameterNode;
import dev.postil.index.store.AccessFlags;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;

/**
 * Whether a mapper that maps a class heeds an annotation where it stands. Any doubt gives unknown.
 */
final class MapperPlaces {
  private static final String J = Mapper.JACKSON;

  /** Hibernate's proxies have these properties. */
  private static final List<String> OF_PROXIES = List.of("hibernateLazyInitializer", "handler");

  private static final List<String> DATES =
      List.of(
          "java.util.Date",
          "java.util.Calendar",
          "java.time.temporal.TemporalAccessor",
          "java.time.Duration",
          "javax.xml.datatype.XMLGregorianCalendar",
          "org.joda.time.ReadableInstant",
          "org.joda.time.ReadablePartial");

  private final Mapper mapper;
  private final Direction direction;
  private final Use use;
  private final String name;
  private final ClassNode type;
  private final ClassPath path;
  private final Mapped mapped;
  private final MappedMembers members;

  private MapperPlaces(
      Mapper mapper, Direction direction, Use use, ClassNode type, Application app) {
    this.mapper = mapper;
    this.direction = direction;
    this.use = use;
    this.name = Names.simple(use.type());
    this.type = type;
    this.path = app.classPath();
    this.mapped = Mapped.of(app);
    this.members = mapped.members(mapper, type);
  }

  /** The type is that of the mapped object, which has the annotation or inherits it. */
  static Answer heeds(
      Mapper mapper, Direction direction, Use use, ClassNode type, Application app) {
    MapperPlaces places = new MapperPlaces(mapper, direction, use, type, app);
    MemberNode member = use.member();
    return member == null ? places.onClass() : places.onMember(member);
  }

  private Answer onClass() {
    return switch (name) {
      case "JsonAdapter", "Since", "Until" ->
          Reader.needs(
              type.equals(use.owner()), "Gson reads it only on the very class of an object");
      case "JsonTypeName", "JsonSubTypes" ->
          Reader.needs(
              path.nearest(type, J + "JsonTypeInfo").isPresent(), "its class has no @JsonTypeInfo");
      case "JsonIgnoreProperties" -> listsProperties();
      case "JsonPropertyOrder", "JsonbPropertyOrder" -> ordersProperties();
      case "XmlRootElement" ->
          Reader.needs(
              mapped.isRoot(mapper, direction, use.owner()),
              "its class is not seen to be the root of a document");
      case "XmlJavaTypeAdapter" ->
          Reader.needs(
              mapped.isNested(mapper, direction, type), "JAXB adapts no root of a document");
      default -> Answer.YES;
    };
  }

  /** A list may name keys that only the input has, but a member's name in Java is likely a slip. */
  private Answer listsProperties() {
    List<String> listed = use.strings("value");
    if (listed.isEmpty()) {
      return Reader.needs(
          direction == Direction.READ, "Jackson is not seen to read " + Names.of(type));
    }
    List<MemberNode> parts =
        Accessors.members(type).filter(each -> !members.property(each).isEmpty()).toList();
    for (String each : listed) {
      boolean named =
          parts.stream()
              .anyMatch(
                  part -> members.name(part).equals(each) && members.strayGetter(part).isEmpty());
      boolean ofInput =
          direction == Direction.READ && parts.stream().noneMatch(part -> part.name().equals(each));
      if (!named && !ofInput && !OF_PROXIES.contains(each) && Types.isConcrete(type)) {
        return lacks(each);
      }
    }
    return Answer.YES;
  }

  /** A mapper passes over a name that it does not know. It takes the one in Java too. */
  private Answer ordersProperties() {
    return use.strings("value").stream()
        .filter(
            listed ->
                members
                    .all(direction)
                    .noneMatch(
                        part ->
                            members.name(part).equals(listed)
                                || members.impliedName(part).equals(listed)))
        .findFirst()
        .map(this::lacks)
        .orElse(Answer.YES);
  }

  private Answer lacks(String property) {
    return Answer.unknown(Names.of(type) + " is not seen to have the property " + property);
  }

  private Answer onMember(MemberNode member) {
    boolean isValue = !member.is(Modifier.STATIC) && member.parameterCount() == 0;
    if (name.equals("JacksonAnnotationsInside")) {
      return Answer.YES;
    }
    if (name.equals("JsonValue") || name.equals("JsonKey")) {
      return Reader.needs(
          isValue, "it needs a field or a method of the instance, without parameters");
    }
    if (mapped.isCustomized(mapper, direction, type)
        && !(name.equals("JsonCreator") && type.is(AccessFlags.ENUM))) {
      return Answer.unknown("own code maps " + Names.of(type) + " in its own way");
    }
    if (mapper.isJackson() && mapped.hasMixIn(type).isYes()) {
      return Answer.unknown("a mix-in may override it");
    }
    if ((name.equals("JsonAlias") || (name.equals("JsonProperty") && !use.isSet("index")))
        && isArray()) {
      return Answer.unknown(Names.of(type) + " is mapped as an array, which has no names");
    }
    if (name.endsWith("Creator") || use.element() instanceof ParameterNode) {
      return Reader.needs(
          member.kind() == IndexedElement.Kind.CONSTRUCTOR || member.is(Modifier.STATIC),
          "only a constructor or a static method makes the object");
    }
    if (member.is(AccessFlags.ENUM)) {
      return Reader.needs(
          List.of(
                  "JsonProperty",
                  "JsonAlias",
                  "JsonEnumDefaultValue",
                  "SerializedName",
                  "XmlEnumValue")
              .contains(name),
          "it is not read on an enum's constant");
    }
    if (member.is(Modifier.STATIC)) {
      return Answer.unknown("a static member is not mapped");
    }
    return switch (name) {
      case "JsonAnyGetter" -> Reader.needs(isValue, "it needs a method without parameters");
      case "JsonAnySetter" ->
          Reader.needs(
              !member.isExecutable() || member.parameterCount() == 2,
              "it needs a method that takes a key and a value");
      default ->
          isNearest(member).and(isBuilt(member)).and(onProperty(member)).and(suitsValue(member));
    };
  }

  private boolean isArray() {
    return path.nearest(type, J + "JsonFormat")
        .filter(format -> format.string("shape").equals("ARRAY"))
        .isPresent();
  }

  /** Whether a subclass hides the field, or has the annotation on an override. */
  private Answer isNearest(MemberNode member) {
    return Reader.needs(
        members.property(member).stream()
            .filter(each -> each.name().equals(member.name()) && each.kind() == member.kind())
            .takeWhile(each -> !each.equals(member))
            .noneMatch(each -> !each.isExecutable() || path.isOn(each, use.type())),
        Names.of(type) + " declares the member again");
  }

  /** Whether a builder, which Jackson fills in the place of the class, has the annotation too. */
  private Answer isBuilt(MemberNode member) {
    return Reader.needs(
        mapped.builder(mapper, direction, type).stream()
            .allMatch(
                builder ->
                    Accessors.members(builder)
                        .anyMatch(
                            each ->
                                each.name().equals(member.name()) && path.isOn(each, use.type()))),
        "Jackson reads " + Names.of(type) + " through its builder");
  }

  private Answer onProperty(MemberNode member) {
    Optional<MemberNode> stray =
        Accessors.isField(member) ? members.strayGetter(member) : Optional.empty();
    if (stray.isPresent() && mapped.by(mapper, Direction.WRITE, type).isYes()) {
      return Answer.unknown(Names.of(stray.get()) + " writes the value as another property");
    }
    if (mapper.ignoring().contains(use.type())) {
      return Reader.needs(
          mapper != Mapper.JAXB
              || members
                  .all(direction)
                  .noneMatch(each -> Accessors.belongs(each, Accessors.property(member))),
          "another member maps the property");
    }
    return Reader.needs(
        members.isMapped(member, direction),
        "the member is not seen to be part of a mapped property");
  }

  private Answer suitsValue(MemberNode member) {
    ElementNode value = member.parameterCount() == 1 ? member.parameters().get(0) : member;
    TypeTree<String> declared = StaticTypes.in(type, value);
    ClassNode erased = Types.typeOf(value);
    boolean isDate =
        Types.classesIn(declared).stream().anyMatch(each -> Types.isA(path.type(each), DATES));
    return switch (name) {
      case "JsonGetter" -> Reader.needs(member.parameterCount() == 0, "the method has a parameter");
      case "JsonSetter" ->
          Reader.needs(
              !member.isExecutable() || member.parameterCount() == 1 || Types.isRecord(type),
              "the method has no parameter");
      case "JsonbDateFormat" -> Reader.needs(isDate, "the value is no date or time");
      case "JsonFormat" ->
          Reader.needs(
              isDate || !use.isSet("pattern"), "a pattern applies only to dates and times");
      case "JsonInclude" ->
          Reader.needs(
              !use.string("value").equals("NON_NULL") || !Types.isPrimitive(erased),
              "a primitive is never null");
      case "JsonUnwrapped" ->
          Reader.needs(
              erased.tableId() >= 0 || StaticTypes.isOpen(declared),
              "only an object with properties is unwrapped");
      case "JsonProperty" ->
          Reader.needs(
              use.isSet("value")
                  || use.isSet("access")
                  || !(use.isSet("defaultValue")
                      || (use.flag("required")
                          && Types.constructors(type).stream()
                              .anyMatch(each -> each.parameterCount() == 0))),
              "Jackson gives no default value, and requires only a creator's parameters");
      default -> Answer.YES;
    };
  }
}
