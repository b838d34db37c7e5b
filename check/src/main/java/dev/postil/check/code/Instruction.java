package dev.postil.check.code;

import dev.postil.check.path.Types;
import dev.postil.index.descriptor.Descriptors;
import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ElementNode;
import dev.postil.index.model.MemberNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thing that a method does. As an {@link Origin} it stands for its result. */
public final class Instruction implements Origin {
  /** What it does, and what its parts then mean. */
  public enum Kind {
    /** Calls a method. Of constructors, only {@code super(...)} and {@code this(...)} are calls. */
    CALL,
    /** Makes an object of {@link #owner} with the constructor of {@link #descriptor}. */
    NEW,
    /** Reads a field. */
    READ,
    /** Writes its argument to a field. */
    WRITE,
    /** Returns its argument, if it has one, from the method or from {@link #lambda}. */
    RETURN,
    /** Throws its argument. */
    THROW,
    /** Tests its argument with {@code instanceof} {@link #owner}. */
    INSTANCE_OF,
    /** Casts its argument to {@link #owner}. The value keeps its origins. */
    CAST,
    /** Makes an array. Its arguments are what the method stores in it. */
    ARRAY,
    /** Reads an item of its receiver, an array. */
    ITEM,
    /** Stores its argument in its receiver, an array that was made elsewhere. */
    STORE,
    /** Makes a lambda or a method reference of the interface {@link #owner}. */
    LAMBDA
  }

  /** A class and a member of it, as an instruction names them. Parts that it lacks are empty. */
  record Reference(String owner, String name, String descriptor) {}

  /**
   * Where an instruction stands.
   *
   * @param offset its number in the method, or that of the lambda or accessor call that leads to it
   * @param caught the exception types that the {@code try} blocks around it catch
   */
  record Site(Body body, int offset, int line, @Nullable Instruction lambda, List<String> caught) {}

  private final Kind kind;
  private final Site site;
  private Reference reference;
  private final Value receiver;
  private final List<Value> arguments;
  private final boolean special;
  private Optional<MemberNode> target = Optional.empty();
  private boolean resolved;

  Instruction(
      Kind kind,
      Site site,
      Reference reference,
      Value receiver,
      List<Value> arguments,
      boolean special) {
    this.kind = kind;
    this.site = site;
    this.reference = reference;
    this.receiver = receiver;
    this.arguments = new ArrayList<>(arguments);
    this.special = special;
  }

  /** Completes a {@code new} with its constructor's call, or an array with an item. */
  void complete(Reference constructor, List<Value> more) {
    reference = constructor;
    arguments.addAll(more);
  }

  Reference reference() {
    return reference;
  }

  int offset() {
    return site.offset();
  }

  public Kind kind() {
    return kind;
  }

  public Body body() {
    return site.body();
  }

  /** The method that holds it, or the class for a static initializer. */
  public ElementNode element() {
    return site.body().element();
  }

  /** 0 if the class has no line numbers. */
  public int line() {
    return site.line();
  }

  /** The lambda or method reference that it runs in, perhaps much later; null outside one. */
  public @Nullable Instruction lambda() {
    return site.lambda();
  }

  /** The exception types that {@code catch} clauses around it name. */
  public List<String> caught() {
    return site.caught();
  }

  /** The binary name of the class that it names. For a member, that may be a subtype of its own. */
  public String owner() {
    return reference.owner();
  }

  public ClassNode ownerType() {
    return element().type().resolver().type(owner());
  }

  /** The name of the method or field. */
  public String name() {
    return reference.name();
  }

  public String descriptor() {
    return reference.descriptor();
  }

  /** It has no origin where there is no receiver. */
  public Value receiver() {
    return receiver;
  }

  public List<Value> arguments() {
    return arguments;
  }

  /** The receiver and the arguments. */
  public List<Value> operands() {
    List<Value> all = new ArrayList<>(List.of(receiver));
    all.addAll(arguments);
    return all;
  }

  /** Whether a call runs exactly the method that it names, as {@code super.save()} does. */
  public boolean isExact() {
    return special;
  }

  /** Whether it makes a lambda that captures values, and so a new object each time. */
  public boolean captures() {
    return kind == Kind.LAMBDA && !descriptor().startsWith("()");
  }

  /** The member that it resolves to. Empty if that is not on the path, or it names none. */
  public Optional<MemberNode> target() {
    if (!resolved) {
      resolved = true;
      target =
          name().isEmpty() ? Optional.empty() : Types.member(ownerType(), name(), descriptor());
    }
    return target;
  }

  /** The erased type of its result. */
  public String resultType() {
    return switch (kind) {
      case CALL -> Descriptors.result(descriptor());
      case READ -> Descriptors.typeName(descriptor());
      case NEW, LAMBDA, ARRAY -> owner();
      default -> "java.lang.Object";
    };
  }

  /** The instructions of the same method that may get its result as a receiver or an argument. */
  public List<Instruction> consumers() {
    return body().consumers(this);
  }

  @Override
  public String toString() {
    return kind + " " + owner() + (name().isEmpty() ? "" : "." + name()) + " at line " + line();
  }
}
