package dev.postil.check.validation;

import dev.postil.check.beans.Beans;
import dev.postil.check.code.StaticTypes;
import dev.postil.check.jpa.Entities;
import dev.postil.check.model.Application;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.check.validation.Trigger.Kind;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which classes get validated, and with which groups, if there is a provider. */
public final class Validated {
  private static final List<String> SEQUENCE = Names.standard("validation.GroupSequence");
  private static final String SEQUENCE_PROVIDER =
      "org.hibernate.validator.group.GroupSequenceProvider";

  private record Step(ClassNode type, String group, Kind kind, Answer runs) {}

  private final ClassPath path;
  private final Cascades cascades;
  private final Entities entities;
  private final Constraints constraints;
  private final Beans beans;

  /** For the class of an object, and for each of its supertypes, the answer for each group. */
  private final Map<ClassNode, Map<String, Answer>> declarers = new HashMap<>();

  private final Map<ClassNode, Map<Kind, Answer>> objects = new LinkedHashMap<>();
  private final Map<String, Answer> byGroup = new HashMap<>();
  private final Set<ClassNode> roots = new HashSet<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final Deque<Step> pending = new ArrayDeque<>();
  private final boolean cascadesIntoProperties;
  private @Nullable Answer anything;

  private Validated(Application app) {
    this.path = app.classPath();
    this.constraints = Constraints.of(app);
    this.cascades = Cascades.of(app);
    this.entities = Entities.of(app);
    this.beans = Beans.of(app);
    // Up to Boot 3.3, whose validator takes no class, each nested object is validated as it is
    // bound.
    this.cascadesIntoProperties =
        Types.constructors(
                path.type(
                    "org.springframework.boot.context.properties.ConfigurationPropertiesJsr303Validator"))
            .stream()
            .anyMatch(each -> each.parameterCount() == 1);
    Triggers.of(app).all().forEach(this::start);
    for (Step step = pending.poll(); step != null; step = pending.poll()) {
      if (seen.add(
          List.of(step.type, step.group, step.kind, step.runs.truth(), step.runs.isCertain()))) {
        visit(step);
      }
    }
  }

  public static Validated of(Application app) {
    return app.model(Validated.class, Validated::new);
  }

  /**
   * Notes a class at which validation starts. That a test validates a class says nothing of the
   * application.
   */
  private void start(Trigger trigger) {
    boolean inTest = beans.isAmongTests(trigger.site().type());
    if (trigger.types().isEmpty() && !inTest && anything == null) {
      anything = Answer.unknown(Names.of(trigger.site()) + " validates objects of unknown classes");
    }
    for (ClassNode type : trigger.types()) {
      if (type.tableId() >= 0 && (!inTest || beans.isAmongTests(type))) {
        roots.add(type);
        trigger
            .groups()
            .forEach(group -> enqueue(new Step(type, group, trigger.kind(), trigger.runs())));
      }
    }
  }

  /**
   * Adds a class to those that validation reaches. The object may be of a subclass, and must be if
   * its declared class is abstract.
   */
  private void enqueue(Step step) {
    pending.add(step);
    Answer below =
        Types.isConcrete(step.type)
            ? step.runs.and(
                Answer.unknown(
                    "only its superclass " + Names.of(step.type) + " is seen to be validated"))
            : step.runs;
    path.subtypes(step.type).stream()
        .filter(path::isOwn)
        .forEach(subtype -> pending.add(new Step(subtype, step.group, step.kind, below)));
  }

  private void visit(Step step) {
    objects
        .computeIfAbsent(step.type, absent -> new EnumMap<>(Kind.class))
        .merge(step.kind, step.runs, Answer::or);
    Set<String> groups = covered(List.of(step.group));
    if (groups.contains(Constraints.DEFAULT)) {
      path.nearest(step.type, SEQUENCE)
          .ifPresent(own -> groups.addAll(covered(own.strings("value"))));
      path.nearest(step.type, SEQUENCE_PROVIDER).ifPresent(own -> groups.add(Trigger.ANY_GROUP));
    }
    groups.forEach(group -> byGroup.merge(group, step.runs, Answer::or));
    for (ClassNode level : step.type.selfAndSupertypes()) {
      Map<String, Answer> known = declarers.computeIfAbsent(level, absent -> new LinkedHashMap<>());
      groups.forEach(group -> known.merge(group, step.runs, Answer::or));
    }
    for (MemberNode property : constraints.properties(step.type)) {
      boolean marked = !constraints.cascades(property).isEmpty() && follows(step.kind, property);
      if (marked || (step.kind == Kind.PROPERTIES && cascadesIntoProperties)) {
        Answer runs = marked ? step.runs : step.runs.under("a key below it is set");
        for (ClassNode held :
            marked
                ? cascades.reached(step.type, property)
                : cascades.held(StaticTypes.in(step.type, property))) {
          for (String group :
              marked || path.isOwn(held) ? converted(property, step.group) : List.<String>of()) {
            enqueue(new Step(held, group, step.kind, runs));
          }
        }
      }
    }
  }

  /** JPA validates each entity by itself, and follows no association. */
  private boolean follows(Kind kind, MemberNode property) {
    return kind != Kind.ENTITY || !entities.isAssociation(property);
  }

  /** Whether a validation of a property's owner goes on into it. A yes says where. */
  public Answer goesInto(MemberNode property) {
    return follows(Kind.ENTITY, property)
        ? reaches(property.type())
        : Answer.best(
            path.concrete(property.type()).stream()
                .flatMap(type -> objects.getOrDefault(type, Map.of()).entrySet().stream())
                .filter(each -> each.getKey() != Kind.ENTITY)
                .map(Map.Entry::getValue),
            Answer.unknown(
                "only JPA is seen to validate its owner, and that follows no association"));
  }

  private List<String> converted(MemberNode property, String group) {
    Set<String> from = covered(List.of(group));
    List<String> to =
        Stream.<ElementNode>concat(Stream.of(property), property.typeUses().stream())
            .flatMap(
                each -> path.on(each, Names.standard("validation.groups.ConvertGroup")).stream())
            .filter(use -> from.containsAll(Constraints.groupNames(use.strings("from"))))
            .flatMap(use -> Constraints.groupNames(use.strings("to")).stream())
            .toList();
    return to.isEmpty() ? List.of(group) : to;
  }

  /** The groups whose constraints run for these: those that they extend or list as a sequence. */
  public Set<String> covered(List<String> groups) {
    Set<String> found = new LinkedHashSet<>();
    Deque<String> next = new ArrayDeque<>(groups);
    for (String group = next.poll(); group != null; group = next.poll()) {
      if (found.add(Constraints.groupNames(List.of(group)).get(0))
          && !group.equals(Trigger.ANY_GROUP)
          && path.type(group).is(Modifier.INTERFACE)) {
        path.type(group).interfaces().forEach(each -> next.add(each.name()));
        path.on(path.type(group), SEQUENCE).forEach(use -> next.addAll(use.strings("value")));
      }
    }
    return found;
  }

  /** The classes whose objects are or may be validated, each with who does it. */
  public Map<ClassNode, Map<Kind, Answer>> objects() {
    return objects;
  }

  /** Whether validation starts at objects of this class, rather than being led to them. */
  public boolean isRoot(ClassNode type) {
    return type.selfAndSupertypes().stream().anyMatch(roots::contains);
  }

  /** Whether some validation starts at objects of a class that is not known. */
  public boolean mayReachAnything() {
    return anything != null;
  }

  /** Whether a class or a subclass is seen to be validated, with whatever group. */
  public boolean isSeen(ClassNode declarer) {
    return declarers.containsKey(declarer);
  }

  /** Whether objects that have this class's members are validated. A yes says where. */
  public Answer reaches(ClassNode declarer) {
    return Answer.best(
        declarers.getOrDefault(declarer, Map.of()).values().stream(), unseen(declarer));
  }

  /** Whether a constraint on a class, field or getter is checked. A yes says where. */
  public Answer checks(Use constraint) {
    Map<String, Answer> groups = declarers.getOrDefault(constraint.owner(), Map.of());
    Answer otherwise =
        groups.containsKey(Trigger.ANY_GROUP)
            ? reaches(constraint.owner()).and(Answer.unknown("its groups are chosen at run time"))
            : groups.isEmpty() || anything != null
                ? unseen(constraint.owner())
                : Answer.no(
                    "nothing validates " + Names.of(constraint.owner()) + " with its groups");
    return Answer.best(
        Constraints.groups(constraint).stream()
            .flatMap(each -> Stream.ofNullable(groups.get(each))),
        otherwise);
  }

  /** Whether anything is validated with a group. A yes says where. */
  public Answer withGroup(String group) {
    return byGroup.getOrDefault(group, Answer.no("nothing is seen to validate with this group"));
  }

  private Answer unseen(ClassNode type) {
    return anything != null ? anything : Answer.no("nothing is seen to validate " + Names.of(type));
  }
}
