package dev.postil.check.json;

import dev.postil.check.beans.Beans;
import dev.postil.check.code.StaticTypes;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.store.AccessFlags;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes that each mapper is seen to read or write. It may well map more. */
public final class Mapped {
  private record Key(Mapper mapper, Direction direction, ClassNode type) {}

  private record Step(Key key, Answer where) {}

  private static final List<String> CUSTOM_WRITERS =
      List.of(
          "com.fasterxml.jackson.databind.JsonSerializer",
          "tools.jackson.databind.ValueSerializer",
          "com.google.gson.JsonSerializer",
          "com.google.gson.TypeAdapter");
  private static final List<String> CUSTOM_READERS =
      List.of(
          "com.fasterxml.jackson.databind.JsonDeserializer",
          "tools.jackson.databind.ValueDeserializer",
          "com.google.gson.JsonDeserializer",
          "com.google.gson.TypeAdapter");

  private final Application app;
  private final ClassPath path;
  private final Map<Key, Answer> objects = new HashMap<>();

  /** For a class, those of the mapped classes that are or extend it. */
  private final Map<Key, Set<ClassNode>> declarers = new HashMap<>();

  private final Map<Mapper, Map<ClassNode, MappedMembers>> members = new EnumMap<>(Mapper.class);
  private final Set<Key> roots = new HashSet<>();
  private final Set<Key> nested = new HashSet<>();
  private final Map<Direction, Set<String>> customized = new EnumMap<>(Direction.class);
  private final Deque<Step> pending = new ArrayDeque<>();
  private @Nullable List<Value> mixInTargets;

  private Mapped(Application app) {
    this.app = app;
    this.path = app.classPath();
    customized.put(Direction.WRITE, handledBy(CUSTOM_WRITERS));
    customized.put(Direction.READ, handledBy(CUSTOM_READERS));
    Beans beans = Beans.of(app);
    for (Handovers.Handover each : Handovers.of(app)) {
      if (!beans.isAmongTests(each.site()) || beans.isAmongTests(each.type())) {
        Key key = new Key(each.mapper(), each.direction(), each.type());
        roots.add(key);
        pending.add(new Step(key, each.where()));
      }
    }
    for (Step step = pending.poll(); step != null; step = pending.poll()) {
      Answer before = objects.get(step.key);
      if (before == null || !before.or(step.where).equals(before)) {
        objects.put(step.key, step.where);
        visit(step.key, step.where);
      }
    }
  }

  public static Mapped of(Application app) {
    return app.model(Mapped.class, Mapped::new);
  }

  private Set<String> handledBy(List<String> handlers) {
    Set<String> handled = new HashSet<>();
    for (String handler : handlers) {
      path.subtypes(path.type(handler)).stream()
          .filter(path::isOwn)
          .forEach(type -> Types.argument(type, handler, 0).ifPresent(handled::add));
    }
    handled.remove("java.lang.Object");
    return handled;
  }

  private void visit(Key key, Answer where) {
    ClassNode type = key.type;
    Mapper mapper = key.mapper;
    for (ClassNode level : type.selfAndSupertypes()) {
      declarers
          .computeIfAbsent(new Key(mapper, key.direction, level), absent -> new LinkedHashSet<>())
          .add(type);
    }
    if (!path.isOwn(type)) {
      return;
    }
    List<ClassNode> next = new ArrayList<>();
    boolean polymorphic =
        mapper.isJackson() && path.nearest(type, Mapper.JACKSON + "JsonTypeInfo").isPresent();
    if (polymorphic
        || (key.direction == Direction.WRITE && !Types.isConcrete(type) && mapper != Mapper.JAXB)) {
      next.addAll(path.subtypes(type));
    }
    builder(mapper, key.direction, type).ifPresent(next::add);
    if (!isCustomized(mapper, key.direction, type)) {
      MappedMembers known = members(mapper, type);
      known
          .all(key.direction)
          .filter(
              member ->
                  known.property(member).stream()
                      .noneMatch(
                          each ->
                              delegates(mapper, key.direction, each)
                                  || (key.direction == Direction.WRITE
                                      && mapper.hides(each, path))))
          .map(member -> member.parameterCount() == 0 ? member : member.parameters().get(0))
          .flatMap(value -> Contents.of(StaticTypes.in(type, value), path).stream())
          .forEach(name -> next.add(path.type(name)));
    }
    for (ClassNode each : next) {
      if (path.isOwn(each)
          && !(mapper.isJackson() && path.isOn(each, Mapper.JACKSON + "JsonIgnoreType"))) {
        nested.add(new Key(mapper, key.direction, each));
        pending.add(new Step(new Key(mapper, key.direction, each), where));
      }
    }
  }

  public MappedMembers members(Mapper mapper, ClassNode type) {
    return members
        .computeIfAbsent(mapper, absent -> new HashMap<>())
        .computeIfAbsent(type, absent -> new MappedMembers(mapper, type, app));
  }

  /** The class that Jackson fills in the place of this one. */
  public Optional<ClassNode> builder(Mapper mapper, Direction direction, ClassNode type) {
    return path.nearest(type, mapper.delegating(direction))
        .filter(use -> use.isSet("builder"))
        .map(use -> path.type(use.string("builder")));
  }

  private boolean delegates(Mapper mapper, Direction direction, ElementNode element) {
    return path.nearest(element, mapper.delegating(direction))
        .filter(
            use -> Stream.of("value", "using", "contentUsing", "converter").anyMatch(use::isSet))
        .isPresent();
  }

  /**
   * Whether a serializer, an adapter, {@code @JsonValue} or a collection's elements may stand in
   * for a class's properties.
   */
  public boolean isCustomized(Mapper mapper, Direction direction, ClassNode type) {
    Set<String> handled = customized.getOrDefault(direction, Set.of());
    // Jackson hands a subclass to its supertype's serializer too.
    boolean inherits = mapper.isJackson() && direction == Direction.WRITE;
    return (inherits ? Types.isA(type, handled) : handled.contains(type.name()))
        || (mapper != Mapper.JAXB && Types.isA(type, "java.util.Collection", "java.util.Map"))
        || delegates(mapper, direction, type)
        || (mapper.isJackson()
            && (direction == Direction.WRITE || type.is(AccessFlags.ENUM))
            && Accessors.members(type)
                .anyMatch(each -> path.isOn(each, Mapper.JACKSON + "JsonValue")));
  }

  /** Whether Jackson is given a mix-in for a class, a supertype or a subclass. */
  public Answer hasMixIn(ClassNode type) {
    if (mixInTargets == null) {
      mixInTargets =
          Stream.of(
                  "addMixIn",
                  "addMixInAnnotations",
                  "setMixInAnnotation",
                  "mixIn",
                  "mixIns",
                  "setMixIns")
              .flatMap(name -> app.code().calls(name).stream())
              .flatMap(call -> call.arguments().stream().limit(1))
              .toList();
    }
    boolean named =
        Stream.concat(
                mixInTargets.stream().flatMap(target -> target.classLiterals().stream()),
                path
                    .uses(
                        Names.in("org.springframework.boot.jackson.", "JsonMixin", "JacksonMixin"))
                    .stream()
                    .flatMap(mixin -> mixin.strings("value", "type").stream()))
            .anyMatch(name -> Types.isA(type, name) || Types.isA(path.type(name), type.name()));
    return named
        ? Answer.YES
        : mixInTargets.stream().allMatch(Value::isConstant)
            ? Answer.no("no mix-in names it")
            : Answer.unknown("a mix-in is given for a class that is not known");
  }

  /** Whether a class is handed to a mapper itself. */
  public boolean isRoot(Mapper mapper, Direction direction, ClassNode type) {
    return roots.contains(new Key(mapper, direction, type));
  }

  /** Whether a mapper gets to a class through another. */
  public boolean isNested(Mapper mapper, Direction direction, ClassNode type) {
    return nested.contains(new Key(mapper, direction, type));
  }

  /** Whether a mapper maps a class or a subclass. A yes reads {@code writes Pet in Api.show()}. */
  public Answer by(Mapper mapper, Direction direction, ClassNode declarer) {
    return by(mapper, direction, declarer, type -> Answer.YES);
  }

  /** As above, where the class or subclass that is mapped must also meet a condition. */
  public Answer by(
      Mapper mapper,
      Direction direction,
      ClassNode declarer,
      Function<ClassNode, Answer> condition) {
    String verb = direction == Direction.READ ? "read" : "write";
    return Answer.best(
            declarers.getOrDefault(new Key(mapper, direction, declarer), Set.of()).stream()
                .map(
                    type ->
                        Objects.requireNonNull(objects.get(new Key(mapper, direction, type)))
                            .and(condition.apply(type))),
            Answer.unknown(
                mapper.library().name() + " is not seen to " + verb + " " + Names.of(declarer)))
        .ifYes(place -> verb + "s " + Names.of(declarer) + " " + place);
  }

  /** As above, in either direction. */
  public Answer by(Mapper mapper, ClassNode declarer) {
    return by(mapper, Direction.WRITE, declarer).or(by(mapper, Direction.READ, declarer));
  }
}
