package dev.postil.check.code;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** For each instruction of a method, which instructions made the values on its stack. */
final class MethodFrames {
  /** Stands for a parameter as the maker of a value. */
  static final class ParameterSlot extends VarInsnNode {
    ParameterSlot(int slot) {
      super(Opcodes.ALOAD, slot);
    }
  }

  /** Lets values keep their makers through variables, copies and casts. */
  private static final class Tracer extends SourceInterpreter {
    Tracer() {
      super(Opcodes.ASM9);
    }

    @Override
    public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
      return new SourceValue(type.getSize(), new ParameterSlot(local));
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode insn, SourceValue value) {
      return value;
    }

    @Override
    public SourceValue unaryOperation(AbstractInsnNode insn, SourceValue value) {
      return insn.getOpcode() == Opcodes.CHECKCAST ? value : super.unaryOperation(insn, value);
    }
  }

  final ControlFlow flow = new ControlFlow();
  private final Frame<SourceValue>[] frames;

  MethodFrames(String owner, MethodNode method) {
    Analyzer<SourceValue> analyzer =
        new Analyzer<>(new Tracer()) {
          @Override
          protected void newControlFlowEdge(int from, int to) {
            flow.add(from, to);
          }

          @Override
          protected boolean newControlFlowExceptionEdge(int from, int handler) {
            newControlFlowEdge(from, handler);
            return true;
          }
        };
    try {
      frames = analyzer.analyze(owner, method);
    } catch (AnalyzerException e) {
      throw new IllegalStateException(
          "the code of " + owner.replace('/', '.') + "#" + method.name + " is not valid", e);
    }
  }

  boolean isReachable(int index) {
    return frames[index] != null;
  }

  /** The makers of the top values before an instruction, the deepest first. */
  List<Set<AbstractInsnNode>> top(int index, int count) {
    Frame<SourceValue> frame = frames[index];
    return IntStream.range(frame.getStackSize() - count, frame.getStackSize())
        .mapToObj(at -> frame.getStack(at).insns)
        .toList();
  }
}
