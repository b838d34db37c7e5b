package dev.postil.check.jpa;

import dev.postil.check.code.StaticTypes;
import dev.postil.check.model.Application;
import dev.postil.check.path.Accessors;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Names;
import dev.postil.check.path.Types;
import dev.postil.check.path.Use;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import dev.postil.index.store.AccessFlags;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The classes that JPA maps, and whether it reads their fields or their getters. */
public final class Entities {
  public static final List<String> ENTITY = Names.standard("persistence.Entity");
  public static final List<String> SUPERCLASS = Names.standard("persistence.MappedSuperclass");
  public static final List<String> EMBEDDABLE = Names.standard("persistence.Embeddable");
  public static final List<String> TRANSIENT = Names.standard("persistence.Transient");
  public static final List<String> LISTENERS = Names.standard("persistence.EntityListeners");
  public static final List<String> ID = Names.standard("persistence.Id", "persistence.EmbeddedId");
  public static final List<String> CALLBACKS =
      Stream.of(
              "PrePersist",
              "PostPersist",
              "PreUpdate",
              "PostUpdate",
              "PreRemove",
              "PostRemove",
              "PostLoad")
          .flatMap(name -> Names.standard("persistence." + name).stream())
          .toList();

  /** The simple names of the annotations that refer to another entity. */
  public static final List<String> ASSOCIATIONS =
      List.of("ManyToOne", "OneToOne", "OneToMany", "ManyToMany", "Any", "ManyToAny");

  public static final List<String> ACCESS = Names.standard("persistence.Access");
  private static final List<String> EMBEDDED =
      Names.standard("persistence.Embedded", "persistence.EmbeddedId");
  private static final List<String> PACKAGES =
      Names.join(Names.standard("persistence."), List.of("org.hibernate.annotations."));
  private static final List<String> NO_MAPPINGS =
      Names.join(
          CALLBACKS,
          ACCESS,
          Names.standard("persistence.PersistenceContext", "persistence.PersistenceUnit"));

  /** Which members of a class the provider reads. */
  public enum Access {
    FIELD,
    PROPERTY
  }

  private record Embedding(ClassNode owner, MemberNode member) {}

  private final ClassPath path;
  private final List<ClassNode> own;
  private final Map<ClassNode, Set<ClassNode>> users = new LinkedHashMap<>();
  private final Map<ClassNode, Set<Embedding>> embeddings = new HashMap<>();
  private final Map<ClassNode, Optional<Access>> accesses = new HashMap<>();

  private Entities(Application app) {
    this.path = app.classPath();
    this.own =
        path.uses(ENTITY).stream().map(Use::owner).filter(this::isEntity).distinct().toList();
    own.forEach(entity -> add(entity, entity));
  }

  public static Entities of(Application app) {
    return app.model(Entities.class, Entities::new);
  }

  private void add(ClassNode type, ClassNode entity) {
    for (ClassNode level : Types.superclasses(type)) {
      if (users.computeIfAbsent(level, absent -> new LinkedHashSet<>()).add(entity)) {
        for (MemberNode member : level.members()) {
          if ((Accessors.isField(member) || Accessors.isGetter(member)) && !isTransient(member)) {
            addEmbedded(new Embedding(level, member), type, entity);
          }
        }
      }
    }
  }

  private void addEmbedded(Embedding embedding, ClassNode in, ClassNode entity) {
    for (String name : Types.classesIn(StaticTypes.in(in, embedding.member))) {
      ClassNode held = path.type(name);
      if (held.tableId() >= 0
          && (path.isWrittenOn(held, EMBEDDABLE) || path.isWrittenOn(embedding.member, EMBEDDED))) {
        Types.superclasses(held)
            .forEach(
                level ->
                    embeddings.computeIfAbsent(level, absent -> new HashSet<>()).add(embedding));
        add(held, entity);
      }
    }
  }

  public List<ClassNode> own() {
    return own;
  }

  public boolean isEntity(ClassNode type) {
    return path.isWrittenOn(type, ENTITY);
  }

  /** The own entities with their superclasses and what they embed, whether mapped or not. */
  public Set<ClassNode> parts() {
    return users.keySet();
  }

  /** The own entities that are, extend or embed a class. */
  public Set<ClassNode> using(ClassNode type) {
    return users.getOrDefault(type, Set.of());
  }

  /**
   * Whether a class's {@code @EntityListeners} names a class. Hibernate calls no inherited callback
   * of a listener.
   */
  public boolean isNamedAsListener(ClassNode listener) {
    return LISTENERS.stream()
        .flatMap(annotation -> path.annotatedWith(annotation).stream())
        .filter(type -> !type.is(AccessFlags.ANNOTATION))
        .anyMatch(type -> listenersOn(type).contains(listener.name()));
  }

  /** The entity and those of its mapped superclasses whose listeners it has. */
  public List<ClassNode> listenedLevels(ClassNode entity) {
    List<ClassNode> found = new ArrayList<>();
    for (ClassNode level : Types.superclasses(entity)) {
      if (isMapped(level)) {
        found.add(level);
        if (path.isWrittenOn(level, Names.standard("persistence.ExcludeSuperclassListeners"))) {
          break;
        }
      }
    }
    return found;
  }

  /** The names of the listeners that are called for an entity. */
  public List<String> listeners(ClassNode entity) {
    return listenedLevels(entity).stream().flatMap(level -> listenersOn(level).stream()).toList();
  }

  /** Hibernate does not look into a composed annotation. */
  private List<String> listenersOn(ClassNode type) {
    return path.isWrittenOn(type, LISTENERS)
        ? path.on(type, LISTENERS).stream().flatMap(use -> use.strings("value").stream()).toList()
        : List.of();
  }

  /** The properties that hold an embeddable. */
  public List<MemberNode> holders(ClassNode embeddable) {
    return embeddings.getOrDefault(embeddable, Set.of()).stream().map(Embedding::member).toList();
  }

  /** Whether the provider reads the annotations in one of the {@link #parts}. */
  public boolean isMapped(ClassNode type) {
    return isEntity(type)
        || path.isWrittenOn(type, SUPERCLASS)
        || path.isWrittenOn(type, EMBEDDABLE)
        || embeddings.getOrDefault(type, Set.of()).stream()
            .anyMatch(each -> Types.typeOf(each.member).equals(type));
  }

  public boolean isTransient(MemberNode member) {
    return path.isWrittenOn(member, TRANSIENT)
        || (!member.isExecutable() && member.is(Modifier.TRANSIENT | Modifier.STATIC));
  }

  /** The annotations of JPA and Hibernate that say how a member is stored. */
  public List<Use> mappings(MemberNode member) {
    return member.annotations().stream()
        .map(each -> new Use(member, each))
        .filter(use -> PACKAGES.stream().anyMatch(use.type()::startsWith))
        .filter(use -> !NO_MAPPINGS.contains(use.type()))
        .toList();
  }

  /** The kind of member that is read for this member's property; empty if that is not certain. */
  public Optional<Access> access(MemberNode member) {
    Optional<Access> ofClass = access(member.type());
    for (MemberNode each : Accessors.of(member.type(), Accessors.property(member))) {
      Access declared = declaredAccess(each).orElse(null);
      if (declared != null && each.type().equals(member.type())) {
        // With @Access(PROPERTY) on a field, Hibernate calls the getter but reads the field's
        // mapping.
        return isOfKind(each, declared)
            ? Optional.of(declared)
            : ofClass.filter(kind -> isOfKind(each, kind));
      }
    }
    return ofClass;
  }

  /** Whether the provider reads this member, rather than its field or getter. */
  public boolean isOfKind(MemberNode member, Access access) {
    return access == Access.FIELD ? !member.isExecutable() : member.isExecutable();
  }

  private Optional<Access> declaredAccess(ElementNode element) {
    return path.on(element, ACCESS).stream()
        .findFirst()
        .map(use -> use.string("value").equals("FIELD") ? Access.FIELD : Access.PROPERTY);
  }

  private Optional<Access> access(ClassNode type) {
    if (!accesses.containsKey(type)) {
      accesses.put(type, Optional.empty()); // An embeddable may hold itself.
      accesses.put(type, declaredAccess(type).or(() -> defaultAccess(type)));
    }
    return accesses.getOrDefault(type, Optional.empty());
  }

  /**
   * The access type of a class that names none. An embeddable takes its owners' access, and any
   * other class that of its entities' ids.
   */
  private Optional<Access> defaultAccess(ClassNode type) {
    Set<Optional<Access>> kinds = new HashSet<>();
    if (Types.isRecord(type)) {
      return Optional.empty();
    } else if (embeddings.containsKey(type)) {
      embeddings.get(type).forEach(each -> kinds.add(access(each.member)));
    } else {
      using(type).forEach(entity -> kinds.add(accessById(entity)));
    }
    return kinds.size() == 1 ? kinds.iterator().next() : Optional.empty();
  }

  private Optional<Access> accessById(ClassNode entity) {
    List<ClassNode> levels = Types.superclasses(entity).stream().filter(this::isMapped).toList();
    List<MemberNode> ids =
        levels.stream()
            .flatMap(level -> level.members().stream())
            .filter(member -> !member.is(AccessFlags.SYNTHETIC) && path.isWrittenOn(member, ID))
            .toList();
    Set<Access> kinds = new HashSet<>();
    ids.forEach(id -> kinds.add(id.isExecutable() ? Access.PROPERTY : Access.FIELD));
    // Providers differ on whether an @Access elsewhere in the hierarchy sets the default.
    levels.forEach(level -> declaredAccess(level).ifPresent(kinds::add));

    return kinds.size() == 1 && !ids.isEmpty()
        ? Optional.of(kinds.iterator().next())
        : Optional.empty();
  }

  /** Whether a member's property refers to another entity. */
  public boolean isAssociation(MemberNode member) {
    return Accessors.of(member.type(), Accessors.property(member)).stream()
        .flatMap(each -> mappings(each).stream())
        .anyMatch(use -> ASSOCIATIONS.contains(Names.simple(use.type())));
  }
}
