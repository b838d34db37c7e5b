package dev.postil.check.json;

import dev.postil.check.beans.Beans;
import dev.postil.check.code.StaticTypes;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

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

  private final ClassPath path;
  private final Map<Key, Answer> objects = new HashMap<>();
  private final Map<Key, Answer> declarers = new HashMap<>();
  private final Map<Direction, Set<String>> customized = new EnumMap<>(Direction.class);
  private final Deque<Step> pending = new ArrayDeque<>();

  private Mapped(Application app) {
    this.path = app.classPath();
    customized.put(Direction.WRITE, handledBy(CUSTOM_WRITERS));
    customized.put(Direction.READ, handledBy(CUSTOM_READERS));
    Beans beans = Beans.of(app);
    for (Handovers.Handover each : Handovers.of(app)) {
      if (!beans.isAmongTests(each.site()) || beans.isAmongTests(each.type())) {
        pending.add(new Step(new Key(each.mapper(), each.direction(), each.type()), each.where()));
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
    return handled;
  }

  private void visit(Key key, Answer where) {
    ClassNode type = key.type;
    Mapper mapper = key.mapper;
    type.selfAndSupertypes()
        .forEach(
            level -> declarers.merge(new Key(mapper, key.direction, level), where, Answer::or));
    if (!path.isOwn(type) || isCustomized(key.direction, type)) {
      return;
    }
    List<ClassNode> next = new ArrayList<>();
    boolean polymorphic =
        mapper.isJackson() && path.nearest(type, Mapper.JACKSON + "JsonTypeInfo").isPresent();
    if (polymorphic
        || (key.direction == Direction.WRITE && !Types.isConcrete(type) && mapper != Mapper.JAXB)) {
      path.subtypes(type).stream().filter(path::isOwn).forEach(next::add);
    }
    List<MemberNode> members = Accessors.members(type).toList();
    Set<String> ignored = new HashSet<>();
    Set<String> exposed = new HashSet<>();
    for (MemberNode member : members) {
      String property = Accessors.property(member);
      if (path.isOn(member, mapper.ignoring())) {
        ignored.add(property);
      } else if (member.is(Modifier.PUBLIC)
          || path.isOn(member, mapper.naming())
          || mapper == Mapper.GSON
          || mapper == Mapper.JAXB) {
        exposed.add(property);
      }
    }
    for (MemberNode member : members) {
      String property = Accessors.property(member);
      boolean holdsValue =
          Accessors.isField(member)
              ? !member.is(Modifier.TRANSIENT)
              : Accessors.isGetter(member)
                  && key.direction == Direction.WRITE
                  && mapper != Mapper.GSON;
      if (holdsValue && exposed.contains(property) && !ignored.contains(property)) {
        Types.classesIn(StaticTypes.in(type, member)).forEach(name -> next.add(path.type(name)));
      }
    }
    next.stream()
        .filter(path::isOwn)
        .forEach(each -> pending.add(new Step(new Key(mapper, key.direction, each), where)));
  }

  /** Whether an own serializer or deserializer may stand in for the class's annotations. */
  public boolean isCustomized(Direction direction, ClassNode type) {
    return customized.getOrDefault(direction, Set.of()).contains(type.name());
  }

  /** Whether a mapper maps a class or a subclass. A yes reads {@code writes Pet in Api.show()}. */
  public Answer by(Mapper mapper, Direction direction, ClassNode declarer) {
    String verb = direction == Direction.READ ? "read" : "write";
    Answer where = declarers.get(new Key(mapper, direction, declarer));
    return where == null
        ? Answer.unknown(
            mapper.library().name() + " is not seen to " + verb + " " + Names.of(declarer))
        : where.ifYes(place -> verb + "s " + Names.of(declarer) + " " + place);
  }

  /** As above, in either direction. */
  public Answer by(Mapper mapper, ClassNode declarer) {
    return by(mapper, Direction.WRITE, declarer).or(by(mapper, Direction.READ, declarer));
  }
}
