package dev.postil.check.code;

import dev.postil.check.code.Instruction.Kind;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** The code of the classes on the path. Each method is analysed when it is first asked for. */
public final class Code {
  /** A method that names a member of this class. */
  private record Mention(String owner, ElementNode method) {}

  private static final int CLASSES_KEPT = 200;

  private final ClassPath path;

  /** The classes that were read last. Bytecode is large, and quickly read again. */
  private final Map<ClassNode, Map<String, MethodNode>> bytecode =
      new LinkedHashMap<>(16, 0.75f, true);

  /** For each class, the mentions in its methods by the member's name. */
  private final Map<ClassNode, Map<String, List<Mention>>> mentions = new HashMap<>();

  private final Map<ElementNode, Body> bodies = new HashMap<>();
  private final Map<ClassNode, List<Body>> bodiesByClass = new HashMap<>();

  /** For each member's name, the own methods that name it, by the class that they name. */
  private final Map<String, Map<String, Set<ElementNode>>> users = new HashMap<>();

  public Code(ClassPath path) {
    this.path = path;
  }

  /** The body of a method or constructor of any class, or a class's static initializer. */
  public Body body(ElementNode element) {
    Body known = bodies.get(element);
    if (known == null) {
      MethodNode method = bytecodeOf(element);
      known =
          method == null || method.instructions.size() == 0
              ? new Body(element)
              : BodyReader.read(element, method, this::find);
      bodies.put(element, known);
    }
    return known;
  }

  /** The bodies that a class's source has, its static initializer first. */
  public List<Body> bodies(ClassNode type) {
    return bodiesByClass.computeIfAbsent(type, absent -> inSource(type).map(this::body).toList());
  }

  private static Stream<ElementNode> inSource(ClassNode type) {
    return Stream.concat(Stream.of(type), type.members().stream().filter(Code::isInSource));
  }

  private static boolean isInSource(MemberNode member) {
    return member.isExecutable()
        && !member.isBridge()
        && !isStub(member.name())
        && !isLambda(member.name());
  }

  /**
   * Whether a method is an accessor, or Kotlin's stub for default arguments or an open suspending
   * function.
   */
  static boolean isStub(String method) {
    return method.startsWith("access$")
        || method.endsWith("$default")
        || method.endsWith("$suspendImpl");
  }

  /** Whether a method is the body of a lambda of javac, ecj or Kotlin. */
  static boolean isLambda(String method) {
    return method.startsWith("lambda$") || method.contains("$lambda");
  }

  /** The classes in the {@code throws} clause of a method or constructor. */
  public List<String> exceptions(MemberNode method) {
    if (method.type().tableId() < 0) {
      return JdkExceptions.of(method);
    }
    MethodNode found = methodsOf(method.type()).get(method.name() + method.descriptor());
    return found == null
        ? List.of()
        : found.exceptions.stream().map(name -> name.replace('/', '.')).toList();
  }

  /** All instructions of a class. */
  public Stream<Instruction> instructions(ClassNode type) {
    return bodies(type).stream().flatMap(body -> body.instructions().stream());
  }

  /** The instructions of the own classes that name a type, a string or a member's name. */
  public Stream<Instruction> inClassesNaming(String name) {
    return path.references().mayName(name).stream().filter(path::isOwn).flatMap(this::instructions);
  }

  /** The own calls of any method of this name. */
  public List<Instruction> calls(String name) {
    return calls(name, owner -> true);
  }

  /** The own calls of methods of this name on the classes that pass a filter. */
  public List<Instruction> calls(String name, Predicate<ClassNode> owners) {
    return usersOf(name).keySet().stream()
        .filter(owner -> owners.test(path.type(owner)))
        .flatMap(owner -> accessesOf(owner, name))
        .filter(each -> each.kind() == Kind.CALL)
        .toList();
  }

  /** The own calls of methods of these names on a class or its subtypes. */
  public List<Instruction> calls(String owner, String... names) {
    return Stream.of(names)
        .flatMap(name -> calls(name, type -> Types.isA(type, owner)).stream())
        .toList();
  }

  /** The own calls that may run a method, also through a supertype that declares it. */
  public List<Instruction> callers(MemberNode method) {
    List<ElementNode> overridden = path.hierarchy(method);
    return accessesOf(method)
        .filter(call -> call.kind() == Kind.CALL)
        .filter(
            call ->
                call.target()
                    .filter(
                        target ->
                            target.equals(method)
                                || (!call.isExact() && overridden.contains(target)))
                    .isPresent())
        .toList();
  }

  /** The own reads or writes of a field. */
  public List<Instruction> accesses(MemberNode field, Kind kind) {
    return accessesOf(field)
        .filter(each -> each.kind() == kind && each.target().equals(Optional.of(field)))
        .toList();
  }

  /** The places where own code makes an object of exactly this class. */
  public List<Instruction> creations(ClassNode type) {
    return Stream.concat(Stream.of(type), path.references().mayName(type.name()).stream())
        .filter(path::isOwn)
        .flatMap(user -> mentionsIn(user).getOrDefault("<init>", List.of()).stream())
        .filter(mention -> mention.owner().equals(type.name()))
        .map(Mention::method)
        .distinct()
        .flatMap(method -> body(method).instructions().stream())
        .filter(each -> each.kind() == Kind.NEW && each.owner().equals(type.name()))
        .toList();
  }

  /** The own calls of a constructor: by {@code new}, {@code this(...)} or {@code super(...)}. */
  public List<Instruction> constructions(MemberNode constructor) {
    ClassNode type = constructor.type();
    Stream<Instruction> chained =
        Stream.concat(Stream.of(type), path.subtypes(type).stream())
            .filter(path::isOwn)
            .flatMap(each -> Types.constructors(each).stream())
            .flatMap(each -> body(each).instructions(Kind.CALL).stream())
            .filter(each -> each.name().equals("<init>") && each.owner().equals(type.name()));
    return Stream.concat(creations(type).stream(), chained)
        .filter(each -> each.descriptor().equals(constructor.descriptor()))
        .toList();
  }

  /** The method that runs for a call on an object of a class. */
  public Optional<MemberNode> dispatch(Instruction call, ClassNode receiver) {
    MemberNode target = call.target().orElse(null);
    if (target == null || call.isExact() || target.is(Modifier.PRIVATE | Modifier.STATIC)) {
      return Optional.ofNullable(target);
    }
    return Types.methods(receiver).stream()
        .filter(each -> each.name().equals(target.name()))
        .filter(
            each ->
                each.descriptor().equals(target.descriptor())
                    || path.hierarchy(each).contains(target))
        .findFirst()
        .or(() -> Optional.of(target));
  }

  private Stream<Instruction> accessesOf(MemberNode member) {
    return Stream.concat(
            member.type().selfAndSupertypes().stream(), path.subtypes(member.type()).stream())
        .flatMap(owner -> accessesOf(owner.name(), member.name()));
  }

  private Stream<Instruction> accessesOf(String owner, String name) {
    return usersOf(name).getOrDefault(owner, Set.of()).stream()
        .flatMap(method -> body(method).instructions().stream())
        .filter(each -> each.name().equals(name) && each.owner().equals(owner));
  }

  private Map<String, Set<ElementNode>> usersOf(String name) {
    return users.computeIfAbsent(
        name,
        absent ->
            path.references().mayName(name).stream()
                .filter(path::isOwn)
                .flatMap(this::withNestmates)
                .distinct()
                .flatMap(type -> mentionsIn(type).getOrDefault(name, List.of()).stream())
                .collect(
                    Collectors.groupingBy(
                        Mention::owner,
                        LinkedHashMap::new,
                        Collectors.mapping(
                            Mention::method, Collectors.toCollection(LinkedHashSet::new)))));
  }

  private Map<String, List<Mention>> mentionsIn(ClassNode type) {
    return mentions.computeIfAbsent(
        type,
        absent -> {
          Map<String, List<Mention>> byName = new HashMap<>();
          for (ElementNode element : inSource(type).toList()) {
            MethodNode method = bytecodeOf(element);
            for (Instruction.Reference member :
                method == null
                    ? Set.<Instruction.Reference>of()
                    : MemberMentions.in(method, this::find)) {
              byName
                  .computeIfAbsent(member.name(), none -> new ArrayList<>(1))
                  .add(new Mention(path.type(member.owner()).name(), element));
            }
          }
          return byName;
        });
  }

  private @Nullable MethodNode bytecodeOf(ElementNode element) {
    return methodsOf(element.type())
        .get(
            element instanceof MemberNode member
                ? member.name() + member.descriptor()
                : "<clinit>()V");
  }

  /** A class, and those that reach its members through its accessors and stubs. */
  private Stream<ClassNode> withNestmates(ClassNode type) {
    return Stream.concat(
        Stream.of(type),
        type.members().stream()
            .filter(each -> each.isExecutable() && !isInSource(each) && !each.isBridge())
            .filter(each -> !isLambda(each.name()))
            .flatMap(stub -> path.references().mayName(stub.name()).stream())
            .filter(path::isOwn));
  }

  private @Nullable MethodNode find(Instruction.Reference method) {
    ClassNode owner = path.type(method.owner());
    // A library's stub is its own affair, but its lambdas belong to its methods.
    return path.isOwn(owner) || isLambda(method.name())
        ? methodsOf(owner).get(method.name() + method.descriptor())
        : null;
  }

  private Map<String, MethodNode> methodsOf(ClassNode type) {
    if (bytecode.size() > CLASSES_KEPT) {
      bytecode.remove(bytecode.keySet().iterator().next());
    }
    return bytecode.computeIfAbsent(
        type,
        absent -> {
          org.objectweb.asm.tree.ClassNode tree =
              new org.objectweb.asm.tree.ClassNode(Opcodes.ASM9);
          path.files().read(type).ifPresent(file -> file.accept(tree, ClassReader.SKIP_FRAMES));
          Map<String, MethodNode> methods = new HashMap<>();
          tree.methods.forEach(method -> methods.put(method.name + method.desc, method));
          return methods;
        });
  }

  /** Whether a method may return a field's value as it is. */
  public boolean returns(MemberNode method, MemberNode field) {
    return method.isExecutable()
        && body(method).results(null).stream()
            .flatMap(result -> result.only(Kind.READ).stream())
            .anyMatch(read -> read.target().equals(Optional.of(field)));
  }
}
