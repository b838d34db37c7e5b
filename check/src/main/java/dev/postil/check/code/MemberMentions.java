package dev.postil.check.code;

import dev.postil.check.code.Instruction.Reference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Lists the members that a method names. That is far cheaper than tracing its values. */
final class MemberMentions {
  private MemberMentions() {}

  /** The members that a method, its lambdas and the stubs that it calls name. */
  static Set<Reference> in(MethodNode method, BodyReader.Methods methods) {
    Set<Reference> found = new LinkedHashSet<>();
    Deque<MethodNode> pending = new ArrayDeque<>(List.of(method));
    for (MethodNode next = pending.poll(); next != null; next = pending.poll()) {
      for (AbstractInsnNode insn : next.instructions) {
        Reference member = memberOf(insn);
        if (member != null
            && found.add(member)
            && (Code.isLambda(member.name()) || Code.isStub(member.name()))) {
          Optional.ofNullable(methods.find(member)).ifPresent(pending::add);
        }
      }
    }
    return found;
  }

  private static @Nullable Reference memberOf(AbstractInsnNode insn) {
    if (insn instanceof MethodInsnNode call) {
      return reference(call.owner, call.name, call.desc);
    }
    if (insn instanceof FieldInsnNode field) {
      return reference(field.owner, field.name, field.desc);
    }
    return insn instanceof InvokeDynamicInsnNode dynamic
            && dynamic.bsmArgs.length > 1
            && dynamic.bsmArgs[1] instanceof Handle handle
        ? reference(handle.getOwner(), handle.getName(), handle.getDesc())
        : null;
  }

  private static Reference reference(String owner, String name, String descriptor) {
    return new Reference(Type.getObjectType(owner).getClassName(), name, descriptor);
  }
}
