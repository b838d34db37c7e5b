package dev.postil.check.path;

import dev.postil.index.model.ClassNode;
import dev.postil.index.model.ClassResolver;
import dev.postil.index.store.AccessFlags;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Which classes name a type or a text in their constant pool: as a literal, the target of a call or
 * a cast, a supertype or a string. Own classes also name the methods and fields that they use.
 * Carrying an annotation is not naming it.
 */
public final class References {
  private static final int CLASS = 7;
  private static final int STRING = 8;
  private static final int NAME_AND_TYPE = 12;

  private final ClassResolver resolver;
  private final ScannedFiles files;
  private final Map<String, List<ClassNode>> candidates = new HashMap<>();
  private final Map<ClassNode, Set<String>> constants = new HashMap<>();

  /** Chains of constants by hash code. Each link is 1 more than the constant's number. */
  private final int[] heads;

  private final int[] next;
  private final int[] hashes;
  private final int[] fileOf;

  References(ClassResolver resolver, ScannedFiles files) {
    this.resolver = resolver;
    this.files = files;
    int count = files.classes().stream().mapToInt(file -> file.constants().length).sum();
    heads = new int[Integer.highestOneBit(count / 8 | 1) * 2];
    next = new int[count];
    hashes = new int[count];
    fileOf = new int[count];
    int at = 0;
    for (int file = 0; file < files.classes().size(); file++) {
      for (int hash : files.classes().get(file).constants()) {
        hashes[at] = hash;
        fileOf[at] = file;
        next[at] = heads[bucket(hash)];
        heads[bucket(hash)] = ++at;
      }
    }
  }

  private int bucket(int hash) {
    return (hash ^ hash >>> 16) & (heads.length - 1);
  }

  /**
   * The classes that name this, in class path order, apart from the class of that name. Each that
   * passes the filter is read again to rule out an equal hash code, so make the filter narrow.
   */
  public Stream<ClassNode> to(String name, Predicate<ClassNode> among) {
    String dotted = name.replace('/', '.');
    return mayName(dotted).stream()
        .filter(among)
        .filter(type -> constants.computeIfAbsent(type, this::constantsOf).contains(dotted));
  }

  public boolean any(String name, Predicate<ClassNode> among) {
    return to(name, among).findFirst().isPresent();
  }

  /** The classes with a constant of the same hash code. It reads no file. */
  public List<ClassNode> mayName(String name) {
    return candidates.computeIfAbsent(name.replace('/', '.'), this::lookUp);
  }

  private List<ClassNode> lookUp(String name) {
    Set<ClassNode> found = new TreeSet<>(Comparator.comparingInt(ClassNode::tableId));
    int hash = name.hashCode();
    for (int at = heads[bucket(hash)] - 1; at >= 0; at = next[at] - 1) {
      if (hashes[at] == hash) {
        ScannedFiles.ClassFile file = files.classes().get(fileOf[at]);
        ClassNode type =
            resolver.type(
                file.nameByPath()
                    .orElseGet(() -> files.read(file).getClassName().replace('/', '.')));
        if (type.tableId() >= 0
            && type.source().equals(file.root().source())
            && !type.name().equals(name)) {
          found.add(type);
        }
      }
    }
    return List.copyOf(found);
  }

  private Set<String> constantsOf(ClassNode type) {
    Set<String> found = new HashSet<>();
    ClassReader reader = files.read(type).orElse(null);
    if (reader != null) {
      addConstants(reader, found);
      dropOuterAnnotations(reader, found);
    }
    return found;
  }

  /**
   * Drops the annotation types that only a nested type brought in. A value such as {@code
   * JsonProperty.Access.WRITE_ONLY} puts the annotation type around it into {@code InnerClasses}
   * (JVMS 4.7.6). That type counts only if code names it too.
   */
  private void dropOuterAnnotations(ClassReader reader, Set<String> found) {
    Set<String> outer = new HashSet<>();
    for (String name : found) {
      String around = name.substring(0, Math.max(0, name.indexOf('$')));
      if (found.contains(around)
          && !around.isEmpty()
          && resolver.type(around).is(AccessFlags.ANNOTATION)) {
        outer.add(around);
      }
    }
    if (outer.isEmpty()) {
      return;
    }
    var tree = new org.objectweb.asm.tree.ClassNode(Opcodes.ASM9);
    reader.accept(tree, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    Consumer<String> keep = name -> outer.remove(name.replace('/', '.'));
    tree.interfaces.forEach(keep);
    for (MethodNode method : tree.methods) {
      for (AbstractInsnNode each : method.instructions) {
        if (each instanceof LdcInsnNode literal) {
          keep.accept(
              literal.cst instanceof Type named
                  ? named.getClassName()
                  : String.valueOf(literal.cst));
        } else if (each instanceof TypeInsnNode test) {
          keep.accept(test.desc);
        } else if (each instanceof MethodInsnNode call) {
          keep.accept(call.owner);
        }
      }
    }
    found.removeAll(outer);
  }

  private static void addConstants(ClassReader reader, Set<String> found) {
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int index = 1; index < reader.getItemCount(); index++) {
      int at = reader.getItem(index);
      int tag = at == 0 ? 0 : reader.readByte(at - 1);
      if (tag == CLASS || tag == STRING || tag == NAME_AND_TYPE) {
        found.add(reader.readUTF8(at, buffer).replace('/', '.'));
      }
    }
  }
}
