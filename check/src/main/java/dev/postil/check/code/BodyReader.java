package dev.postil.check.code;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DCONST_1;
import static org.objectweb.asm.Opcodes.DRETURN;
import static org.objectweb.asm.Opcodes.FCONST_0;
import static org.objectweb.asm.Opcodes.FCONST_1;
import static org.objectweb.asm.Opcodes.FCONST_2;
import static org.objectweb.asm.Opcodes.FRETURN;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.ICONST_2;
import static org.objectweb.asm.Opcodes.ICONST_3;
import static org.objectweb.asm.Opcodes.ICONST_4;
import static org.objectweb.asm.Opcodes.ICONST_5;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LDC;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;

import dev.postil.check.code.Instruction.Kind;
import dev.postil.check.code.Instruction.Reference;
import dev.postil.check.code.Instruction.Site;
import dev.postil.index.ClassName;
import dev.postil.index.model.ElementNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Turns the bytecode of one method into instructions of a {@link Body}. */
final class BodyReader {
  /** Finds a method's bytecode by its class's binary name, its name and its descriptor. */
  interface Methods {
    @Nullable MethodNode find(Reference method);
  }

  private static final Reference NOTHING = new Reference("", "", "");

  /** Calls that return their first argument in another form, by class and method. */
  private static final Set<String> TRANSPARENT =
      Set.of(
          "java.util.Objects.requireNonNull",
          "java.lang.Boolean.valueOf",
          "java.lang.Integer.valueOf",
          "kotlin.jvm.JvmClassMappingKt.getJavaClass",
          "kotlin.jvm.internal.Reflection.getOrCreateKotlinClass");

  private final Methods methods;
  private final Body body;
  private final String owner;
  private final MethodNode method;
  private final MethodFrames frames;

  /** The reader of the method in whose place this one's instructions stand. */
  private final @Nullable BodyReader caller;

  private final @Nullable Instruction lambda;
  private final Map<Integer, Value> slots = new HashMap<>();
  private final Map<AbstractInsnNode, Value> results = new HashMap<>();
  private final Map<AbstractInsnNode, Instruction> made = new HashMap<>();
  private final Value returned = new Value();
  private int index;
  private int line;

  private BodyReader(
      Methods methods,
      Body body,
      String owner,
      MethodNode method,
      List<Value> parameters,
      @Nullable BodyReader caller,
      @Nullable Instruction lambda) {
    this.methods = methods;
    this.body = body;
    this.owner = owner;
    this.method = method;
    this.frames = new MethodFrames(owner.replace('.', '/'), method);
    this.caller = caller;
    this.lambda = lambda;
    this.line = caller == null ? 0 : caller.line;
    Iterator<Value> given = parameters.iterator();
    int slot = 0;
    if ((method.access & ACC_STATIC) == 0) {
      slots.put(slot++, given.hasNext() ? given.next() : Value.OTHER);
    }
    for (Type type : Type.getArgumentTypes(method.desc)) {
      slots.put(slot, given.hasNext() ? given.next() : Value.OTHER);
      slot += type.getSize();
    }
  }

  static Body read(ElementNode element, MethodNode method, Methods methods) {
    Body body = new Body(element);
    List<Value> parameters = new ArrayList<>();
    if ((method.access & ACC_STATIC) == 0) {
      parameters.add(Value.of(new Origin.This()));
    }
    for (int i = 0; i < Type.getArgumentCount(method.desc); i++) {
      parameters.add(Value.of(new Origin.Parameter(i)));
    }
    BodyReader reader =
        new BodyReader(methods, body, element.type().name(), method, parameters, null, null);
    reader.readAll();
    reader.nameParameters();
    body.flow = reader.frames.flow;
    return body;
  }

  private void nameParameters() {
    for (LocalVariableNode variable :
        Objects.requireNonNullElse(method.localVariables, List.<LocalVariableNode>of())) {
      for (Origin origin : slots.getOrDefault(variable.index, Value.NONE).origins()) {
        if (origin instanceof Origin.Parameter parameter) {
          body.parameterNames.putIfAbsent(parameter.index(), variable.name);
        }
      }
    }
  }

  private void readAll() {
    for (AbstractInsnNode insn : method.instructions) {
      if (insn instanceof LineNumberNode number) {
        // An accessor's lines are those of its class's first line, so it keeps its caller's.
        line = isAccessor() && !method.name.endsWith("$suspendImpl") ? line : number.line;
      } else if (insn.getOpcode() >= 0 && frames.isReachable(index)) {
        resultOf(insn).merge(read(insn));
      }
      index++;
    }
  }

  private boolean isAccessor() {
    return caller != null && Objects.equals(lambda, caller.lambda);
  }

  private Value read(AbstractInsnNode insn) {
    int opcode = insn.getOpcode();
    if (insn instanceof MethodInsnNode call) {
      return readCall(call);
    }
    if (insn instanceof InvokeDynamicInsnNode dynamic) {
      return readLambda(dynamic);
    }
    if (insn instanceof FieldInsnNode field) {
      boolean writes = opcode == PUTFIELD || opcode == PUTSTATIC;
      boolean onObject = opcode == PUTFIELD || opcode == GETFIELD;
      return add(
          writes ? Kind.WRITE : Kind.READ,
          new Reference(nameOf(field.owner), field.name, field.desc),
          onObject,
          operands((writes ? 1 : 0) + (onObject ? 1 : 0)));
    }
    if (insn instanceof TypeInsnNode type) {
      return readType(type);
    }
    return switch (opcode) {
      case ACONST_NULL -> constant(null);
      case ICONST_M1, ICONST_0, ICONST_1, ICONST_2, ICONST_3, ICONST_4, ICONST_5 ->
          constant(opcode - ICONST_0);
      case LCONST_0, LCONST_1 -> constant((long) opcode - LCONST_0);
      case FCONST_0, FCONST_1, FCONST_2 -> constant((float) (opcode - FCONST_0));
      case DCONST_0, DCONST_1 -> constant((double) (opcode - DCONST_0));
      case BIPUSH, SIPUSH -> constant(((IntInsnNode) insn).operand);
      case LDC ->
          constant(
              ((LdcInsnNode) insn).cst instanceof Type type && type.getSort() != Type.METHOD
                  ? new ClassName(type.getClassName())
                  : ((LdcInsnNode) insn).cst);
      case IRETURN, LRETURN, FRETURN, DRETURN, ARETURN -> addReturn(operands(1));
      case RETURN -> addReturn(List.of());
      case ATHROW -> add(Kind.THROW, NOTHING, false, operands(1));
      case AALOAD -> add(Kind.ITEM, NOTHING, true, operands(2).subList(0, 1));
      case AASTORE -> readStore();
      case Opcodes.IF_ACMPEQ, Opcodes.IF_ACMPNE -> {
        body.identities.add(operands(2));
        yield Value.OTHER;
      }
      default -> Value.OTHER;
    };
  }

  private Value readType(TypeInsnNode insn) {
    Reference type = new Reference(nameOf(insn.desc), "", "");
    return switch (insn.getOpcode()) {
      case CHECKCAST -> add(Kind.CAST, type, false, operands(1));
      case INSTANCEOF -> add(Kind.INSTANCE_OF, type, false, operands(1));
      default -> {
        Instruction creation =
            insn.getOpcode() == NEW
                ? instruction(Kind.NEW, type, false, List.of(), false)
                : instruction(
                    Kind.ARRAY,
                    new Reference(type.owner() + "[]", "", ""),
                    false,
                    List.of(),
                    false);
        made.put(insn, creation);
        // An object is made when its constructor is called, after its arguments are computed.
        if (creation.kind() == Kind.ARRAY) {
          body.instructions.add(creation);
        }
        yield Value.of(creation);
      }
    };
  }

  private Value readStore() {
    List<Value> operands = operands(3);
    Instruction array = madeHere(3);
    if (array == null) {
      return add(Kind.STORE, NOTHING, true, List.of(operands.get(0), operands.get(2)));
    }
    array.complete(array.reference(), List.of(operands.get(2)));
    return Value.OTHER;
  }

  /** The object or array of this method that is this deep in the stack on every path. */
  private @Nullable Instruction madeHere(int depth) {
    Set<AbstractInsnNode> makers = frames.top(index, depth).get(0);
    return makers.size() == 1 ? made.get(makers.iterator().next()) : null;
  }

  private Value readCall(MethodInsnNode call) {
    boolean onObject = call.getOpcode() != INVOKESTATIC;
    List<Value> operands = operands(Type.getArgumentCount(call.desc) + (onObject ? 1 : 0));
    Reference target = new Reference(nameOf(call.owner), call.name, call.desc);
    Instruction creation = call.name.equals("<init>") ? madeHere(operands.size()) : null;
    if (creation != null) {
      creation.complete(target, operands.subList(1, operands.size()));
      body.instructions.add(creation);
      return Value.OTHER;
    }
    if (!onObject
        && !operands.isEmpty()
        && (TRANSPARENT.contains(target.owner() + "." + target.name())
            || (target.owner().equals("kotlin.jvm.internal.Intrinsics")
                && target.name().startsWith("check")))) {
      return operands.get(0);
    }
    boolean isStub = !onObject && Code.isStub(call.name);
    BodyReader stub = isStub ? inline(target, operands, lambda) : null;
    if (stub != null) {
      return stub.returned;
    }
    return add(
        instruction(Kind.CALL, target, onObject, operands, call.getOpcode() == INVOKESPECIAL));
  }

  private Value readLambda(InvokeDynamicInsnNode dynamic) {
    if (!dynamic.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        || !(dynamic.bsmArgs[1] instanceof Handle handle)) {
      return Value.OTHER;
    }
    List<Value> captured = operands(Type.getArgumentCount(dynamic.desc));
    Reference type =
        new Reference(Type.getReturnType(dynamic.desc).getClassName(), "", dynamic.desc);
    Instruction made = instruction(Kind.LAMBDA, type, false, List.of(), false);
    body.instructions.add(made);
    Reference target = new Reference(nameOf(handle.getOwner()), handle.getName(), handle.getDesc());
    if (!Code.isLambda(target.name()) || inline(target, captured, made) == null) {
      readMethodReference(handle, target, captured, made);
    }
    return Value.of(made);
  }

  /**
   * Adds the instructions of a method reference. A method reference is a lambda that makes one call
   * and returns its result.
   */
  private void readMethodReference(
      Handle handle, Reference target, List<Value> captured, Instruction made) {
    boolean makes = handle.getTag() == H_NEWINVOKESPECIAL;
    boolean onObject = !makes && handle.getTag() != H_INVOKESTATIC;
    List<Value> operands = new ArrayList<>(captured);
    while (operands.size() < Type.getArgumentCount(target.descriptor()) + (onObject ? 1 : 0)) {
      operands.add(Value.OTHER);
    }
    Site site = new Site(body, offset(), line, made, List.of());
    Value result =
        add(
            new Instruction(
                makes ? Kind.NEW : Kind.CALL,
                site,
                target,
                onObject ? operands.get(0) : Value.NONE,
                operands.subList(onObject ? 1 : 0, operands.size()),
                handle.getTag() == H_INVOKESPECIAL));
    add(new Instruction(Kind.RETURN, site, NOTHING, Value.NONE, List.of(result), false));
  }

  /** Reads another method's instructions in the place of this one; null if it cannot. */
  private @Nullable BodyReader inline(
      Reference target, List<Value> operands, @Nullable Instruction inLambda) {
    MethodNode other = methods.find(target);
    for (BodyReader each = this; each != null; each = each.caller) {
      if (other == null
          || (each.method.name.equals(other.name)
              && each.method.desc.equals(other.desc)
              && each.owner.equals(target.owner()))) {
        return null;
      }
    }
    BodyReader reader =
        new BodyReader(
            methods, body, target.owner(), Objects.requireNonNull(other), operands, this, inLambda);
    reader.readAll();
    return reader;
  }

  private Value addReturn(List<Value> value) {
    if (!isAccessor()) {
      return add(Kind.RETURN, NOTHING, false, value);
    }
    value.forEach(returned::merge);
    return Value.OTHER;
  }

  private Value add(Kind kind, Reference reference, boolean onObject, List<Value> operands) {
    return add(instruction(kind, reference, onObject, operands, false));
  }

  private Value add(Instruction instruction) {
    body.instructions.add(instruction);
    return Value.of(instruction);
  }

  private Instruction instruction(
      Kind kind, Reference reference, boolean onObject, List<Value> operands, boolean special) {
    return new Instruction(
        kind,
        new Site(body, offset(), line, lambda, caught()),
        reference,
        onObject ? operands.get(0) : Value.NONE,
        operands.subList(onObject ? 1 : 0, operands.size()),
        special);
  }

  private int offset() {
    return caller == null ? index : caller.offset();
  }

  private List<String> caught() {
    if (method.tryCatchBlocks.isEmpty()) {
      return caller != null && isAccessor() ? caller.caught() : List.of();
    }
    return method.tryCatchBlocks.stream()
        .filter(block -> block.type != null)
        .filter(block -> method.instructions.indexOf(block.start) <= index)
        .filter(block -> index < method.instructions.indexOf(block.end))
        .map(block -> nameOf(block.type))
        .toList();
  }

  private List<Value> operands(int count) {
    List<Value> operands = new ArrayList<>(count);
    for (Set<AbstractInsnNode> makers : frames.top(index, count)) {
      if (makers.size() == 1) {
        operands.add(resultOf(makers.iterator().next()));
      } else {
        Value merged = makers.isEmpty() ? Value.of(new Origin.Other()) : new Value();
        makers.stream()
            .sorted(Comparator.comparingInt(this::positionOf))
            .forEach(maker -> merged.merge(resultOf(maker)));
        operands.add(merged);
      }
    }
    return operands;
  }

  private int positionOf(AbstractInsnNode maker) {
    return maker instanceof MethodFrames.ParameterSlot slot
        ? slot.var - method.maxLocals
        : method.instructions.indexOf(maker);
  }

  /**
   * The value that an instruction or a parameter gives. In a loop this is asked before the maker is
   * read, so the value is filled in later.
   */
  private Value resultOf(AbstractInsnNode maker) {
    return maker instanceof MethodFrames.ParameterSlot slot
        ? slots.getOrDefault(slot.var, Value.OTHER)
        : results.computeIfAbsent(maker, absent -> new Value());
  }

  private static Value constant(@Nullable Object value) {
    return Value.of(new Origin.Constant(value));
  }

  private static String nameOf(String internalName) {
    return Type.getObjectType(internalName).getClassName();
  }
}
