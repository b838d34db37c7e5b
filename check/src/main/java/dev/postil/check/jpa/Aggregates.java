package dev.postil.check.jpa;

import dev.postil.check.beans.Beans;
import dev.postil.check.code.Instruction;
import dev.postil.check.code.StaticTypes;
import dev.postil.check.code.Value;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.check.engine.Answer;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The own classes that a {@link Store} keeps, by a repository or through its template. */
public final class Aggregates {
  private static final String REPOSITORY = Store.DATA + "repository.Repository";
  private static final List<String> OTHER_MODULES =
      Names.in(
          Store.DATA,
          "jpa.repository.JpaRepository",
          "keyvalue.repository.KeyValueRepository",
          "elasticsearch.repository.ElasticsearchRepository",
          "cassandra.repository.CassandraRepository",
          "couchbase.repository.CouchbaseRepository",
          "neo4j.repository.Neo4jRepository",
          "ldap.repository.LdapRepository");

  private final ClassPath path;
  private final Map<Store, Map<ClassNode, Answer>> stored = new EnumMap<>(Store.class);
  private final Map<Store, Set<ClassNode>> roots = new EnumMap<>(Store.class);

  private Aggregates(Application app) {
    this.path = app.classPath();
    List<Store> present =
        Stream.of(Store.values()).filter(each -> each.library().isOn(path)).toList();
    for (Store store : present) {
      boolean alone = present.size() == 1 && OTHER_MODULES.stream().noneMatch(path::has);
      for (ClassNode repository : path.subtypes(path.type(REPOSITORY))) {
        ClassNode type = Types.argument(repository, REPOSITORY, 0).map(path::type).orElse(null);
        if (type != null
            && path.isOwn(repository)
            && (alone
                || path.isOn(type, store.annotation)
                || Types.isA(repository, store.repositories))) {
          addRoot(store, type, Beans.of(app).isBean(repository).ifYes(bean -> "through " + bean));
        }
      }
      for (String template : store.templates) {
        for (Instruction call :
            app.code()
                .calls(template, "save", "insert", "find", "findOne", "findById", "findAll")) {
          for (Value argument :
              Beans.of(app).isAmongTests(call.element().type())
                  ? List.<Value>of()
                  : call.arguments()) {
            Stream.concat(
                    argument.classLiterals().stream(),
                    StaticTypes.of(argument, call.body()).stream()
                        .flatMap(each -> Types.classesIn(each).stream()))
                .forEach(
                    name ->
                        addRoot(
                            store, path.type(name), Answer.yes("in " + Names.of(call.element()))));
          }
        }
      }
      for (Use marked : path.uses(store.annotation)) {
        add(
            store,
            marked.owner(),
            Answer.unknown(
                "no repository or template is seen to store " + Names.of(marked.owner())));
      }
    }
  }

  public static Aggregates of(Application app) {
    return app.model(Aggregates.class, Aggregates::new);
  }

  private void addRoot(Store store, ClassNode type, Answer how) {
    if (!how.isNo()) {
      roots.computeIfAbsent(store, absent -> new LinkedHashSet<>()).add(type);
    }
    add(store, type, how);
  }

  private void add(Store store, ClassNode type, Answer how) {
    Map<ClassNode, Answer> known = stored.computeIfAbsent(store, absent -> new LinkedHashMap<>());
    for (ClassNode level : Types.superclasses(type)) {
      Answer before = known.get(level);
      if (path.isOwn(level) && !how.isNo() && (before == null || !before.or(how).equals(before))) {
        known.put(level, how);
        for (MemberNode field : level.members()) {
          if (Accessors.isField(field) && !path.isOn(field, Store.DATA + "annotation.Transient")) {
            Types.classesIn(Types.genericType(field))
                .forEach(name -> add(store, path.type(name), how));
          }
        }
      }
    }
  }

  /** The classes that a store keeps or may keep, with their superclasses and what they hold. */
  public Set<ClassNode> in(Store store) {
    return stored.getOrDefault(store, Map.of()).keySet();
  }

  /** Whether a store maps a class. A yes reads {@code maps Order through Orders, a bean by ...}. */
  public Answer maps(Store store, ClassNode type) {
    return stored
        .getOrDefault(store, Map.of())
        .getOrDefault(
            type, Answer.unknown("no repository or template is seen to store " + Names.of(type)))
        .ifYes(how -> "maps " + Names.of(type) + " " + how);
  }

  /** As above, where the way to the class must start at such a root and take only such fields. */
  public Answer maps(
      Store store, ClassNode type, Predicate<ClassNode> start, Predicate<MemberNode> through) {
    Set<ClassNode> seen = new HashSet<>();
    Deque<ClassNode> pending = new ArrayDeque<>();
    roots.getOrDefault(store, Set.of()).stream().filter(start).forEach(pending::add);
    for (ClassNode next = pending.poll(); next != null; next = pending.poll()) {
      if (Types.superclasses(next).contains(type)) {
        return maps(store, type);
      }
      if (path.isOwn(next) && seen.add(next)) {
        Types.fields(next).stream()
            .filter(field -> isStored(field) && through.test(field))
            .flatMap(field -> Types.classesIn(Types.genericType(field)).stream())
            .forEach(name -> pending.add(path.type(name)));
      }
    }
    return maps(store, type)
        .and(
            Answer.unknown(
                Names.of(type) + " is not seen to be stored in a way that the annotation needs"));
  }

  /** Whether a member is, or is an accessor of, a field that is stored. */
  public boolean isStored(MemberNode member) {
    List<MemberNode> property =
        member.is(Modifier.STATIC)
            ? List.of()
            : Accessors.of(member.type(), Accessors.property(member));
    return property.stream().anyMatch(Accessors::isField)
        && property.stream()
            .noneMatch(each -> path.isOn(each, Store.DATA + "annotation.Transient"));
  }
}
