package dev.postil.check.code;

import dev.postil.check.code.Instruction.Kind;
import dev.postil.check.path.ClassPath;
import dev.postil.check.path.Types;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** The code of the classes on the path. Each method is analysed when it is first asked for. */
public final class Code {
  private final ClassPath path;
  private final Map<ClassNode, Map<String, MethodNode>> bytecode = new HashMap<>();
  private final Map<ElementNode, Body> bodies = new HashMap<>();
  private final Map<ClassNode, List<Body>> bodiesByClass = new HashMap<>();

  /** For each member's name, the own instructions that name it, by the class that they name. */
  private final Map<String, Map<String, List<Instruction>>> accesses = new HashMap<>();

  public Code(ClassPath path) {
    this.path = path;
  }

  /** The body of a method or constructor of any class, or a class's static initializer. */
  public Body body(ElementNode element) {
    Body known = bodies.get(element);
    if (known == null) {
      MethodNode method =
          methodsOf(element.type())
              .get(
                  element instanceof MemberNode member
                      ? member.name() + member.descriptor()
                      : "<clinit>()V");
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
    return bodiesByClass.computeIfAbsent(
        type,
        absent ->
            Stream.concat(Stream.of(type), type.members().stream().filter(Code::isInSource))
                .map(this::body)
                .toList());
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
    return accessesOf(name).values().stream()
        .flatMap(List::stream)
        .filter(each -> each.kind() == Kind.CALL)
        .toList();
  }

  /** The own calls of methods of these names on a class or its subtypes. */
  public List<Instruction> calls(String owner, String... names) {
    return Stream.of(names)
        .flatMap(name -> calls(name).stream())
        .filter(call -> Types.isA(call.ownerType(), owner))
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
    return Stream.concat(
            path.isOwn(type) ? instructions(type) : Stream.empty(), inClassesNaming(type.name()))
        .filter(each -> each.kind() == Kind.NEW && each.owner().equals(type.name()))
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
    Map<String, List<Instruction>> byOwner = accessesOf(member.name());
    return Stream.concat(
            member.type().selfAndSupertypes().stream(), path.subtypes(member.type()).stream())
        .flatMap(owner -> byOwner.getOrDefault(owner.name(), List.of()).stream());
  }

  private Map<String, List<Instruction>> accessesOf(String name) {
    return accesses.computeIfAbsent(
        name,
        absent ->
            path.references().mayName(name).stream()
                .filter(path::isOwn)
                .flatMap(this::withNestmates)
                .distinct()
                .flatMap(this::instructions)
                .filter(each -> each.name().equals(name))
                .collect(
                    Collectors.groupingBy(
                        Instruction::owner, LinkedHashMap::new, Collectors.toList())));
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
}
