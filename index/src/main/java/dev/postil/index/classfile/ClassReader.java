package dev.postil.index.classfile;

import dev.postil.index.error.BadInputException;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.ByteWriter;
import dev.postil.index.store.SegmentBuilder;
import dev.postil.index.store.StoredAttributeFlags;
import dev.postil.index.store.StoredMember;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads class files into a segment, one after another, on one thread.
 *
 * <p>Written by hand because ASM refuses class versions newer than itself, and doubles the time of
 * a scan. It checks what it reads, but it is no verifier: it skips code and unknown attributes.
 *
 * <p>Some methods here are long on purpose. HotSpot inlines a hot method of up to 325 bytes, and on
 * two cores compiling the whole reader as one unit takes as long as the scan.
 */
public final class ClassReader {
  private static final int CLASS_ATTRIBUTES =
      StoredAttributeFlags.SIGNATURE
          | StoredAttributeFlags.VISIBLE
          | StoredAttributeFlags.INVISIBLE
          | StoredAttributeFlags.TYPE_ANNOTATIONS;
  private static final int METHOD_ATTRIBUTES =
      CLASS_ATTRIBUTES | StoredAttributeFlags.PARAMETER_ANNOTATIONS | StoredAttributeFlags.DEFAULT;
  private static final int ACC_SUPER = 0x20;
  private static final int JAVA_5 = 49;

  private final boolean allMembers;
  private final boolean debugInfo;
  private final boolean watchesNames;
  private final ClassFileBytes in = new ClassFileBytes();
  private final AttributeTable attributes = new AttributeTable(in);
  private final AttributeTable codeAttributes = new AttributeTable(in);
  private final StoredClassEncoder out = new StoredClassEncoder(in);
  private final StoredClassEncoder plainOut = new StoredClassEncoder(in);

  private final AnnotationAttributeReader annotations = new AnnotationAttributeReader(in, out);
  private final CodeReader code = new CodeReader(in);
  private final ByteWriter record = new ByteWriter(1 << 12);
  private final ByteWriter members = new ByteWriter(1 << 12);
  private final ByteWriter plainMembers = new ByteWriter(1 << 12);
  private boolean keepsPlainMembers;
  private boolean namesLocalClass;
  private int memberCount;
  private int flags;
  private int name;

  /**
   * Makes a reader.
   *
   * @param allMembers false to leave out code and most members with no annotation
   * @param debugInfo whether to keep source files, lines and parameter names
   * @param watchesNames whether to keep the {@link TrackedFrameworkNames}, which tell something
   *     only of a whole path
   */
  public ClassReader(boolean allMembers, boolean debugInfo, boolean watchesNames) {
    this.watchesNames = watchesNames;
    this.allMembers = allMembers;
    this.debugInfo = debugInfo;
  }

  public boolean keepsDebugInfo() {
    return debugInfo;
  }

  /**
   * Starts on a class file.
   *
   * @throws BadInputException if the file is damaged
   */
  public void open(byte[] file, int length) {
    in.open(file, length);
    flags = in.u2();
    name = in.nameOf(in.u2());
  }

  /** The internal name of the class that was opened. */
  public String name() {
    return in.text(name);
  }

  /** The hash code of that name with dots for slashes. */
  public int nameHash() {
    return in.binaryNameHash(name);
  }

  /**
   * The hash codes of the class's class and string constants, with dots for slashes.
   *
   * @param withMembers whether to add the names of the methods and fields that it refers to
   */
  public int[] constantHashes(boolean withMembers) {
    int[] hashes = new int[in.constantCount()];
    int count = 0;
    for (int index = 1; index < hashes.length; index++) {
      int tag = in.tag(index);
      if (tag == ClassFileBytes.CLASS
          || tag == ClassFileBytes.STRING
          || (withMembers && tag == ClassFileBytes.NAME_AND_TYPE)) {
        int text = in.u2(in.constant(index, tag));
        if (in.tag(text) == ClassFileBytes.UTF8) {
          hashes[count++] = in.binaryNameHash(text);
        }
      }
    }
    return Arrays.copyOf(hashes, count);
  }

  /** Whether that name is spelt by these bytes of a path. */
  public boolean hasName(byte[] path, int start, int end) {
    int at = in.constant(name, ClassFileBytes.UTF8) + 2;
    return start <= end && Arrays.equals(in.bytes, at, at + in.u2(at - 2), path, start, end);
  }

  /**
   * Adds the class that was opened to a segment.
   *
   * @return why a part of it was left out, or null
   * @throws BadInputException if the file is damaged or over a limit; no class is added then
   */
  public @Nullable String copyTo(SegmentBuilder target) {
    in.copyInto(target);
    int start = in.position;
    int end = in.end;
    keepsPlainMembers = allMembers;
    if (!tryToCopy(target)) {
      copyWithPlainMembers(target, start, end);
    }
    return annotations.skipReason();
  }

  /** Whether a local class has an outer instance depends on the method around it. */
  private void copyWithPlainMembers(SegmentBuilder target, int start, int end) {
    in.position = start;
    in.end = end;
    keepsPlainMembers = true;
    tryToCopy(target);
  }

  /** False if the members that were left out are needed after all. */
  private boolean tryToCopy(SegmentBuilder target) {
    attributes.reset();
    codeAttributes.reset();
    annotations.reset();
    code.reset(watchesNames);
    out.truncate(0);
    record.truncate(0);
    members.truncate(0);
    plainOut.truncate(0);
    plainMembers.truncate(0);
    memberCount = 0;

    int supertypes = in.skip(2);
    in.skip(2 * in.u2());
    readMembers(StoredMember.FIELD);
    readMembers(StoredMember.METHOD);
    out.moveTo(members);
    int nameHash = writeHead(supertypes);
    if (namesLocalClass && !keepsPlainMembers) {
      return false;
    }
    out.moveTo(record);
    if (attributes.enter(AttributeTable.RECORD)) {
      readMembers(StoredMember.COMPONENT);
      out.moveTo(members);
    }
    plainOut.moveTo(plainMembers);
    code.writeTo(record);
    record.number(plainMembers.length() == 0 ? 0 : target.rareBlock(plainMembers));
    record.number(memberCount);
    target.add(nameHash, record, members);
    return true;
  }

  /** Reads the class's own attributes, and returns the hash of its binary name. */
  private int writeHead(int supertypes) {
    int found = attributes.read();
    int nameHash = (found & AttributeTable.MODULE) != 0 ? writeModuleName() : writeName();
    int declaringClass = 0;
    boolean listed = false;
    namesLocalClass = false;
    for (int left = attributes.enter(AttributeTable.INNER_CLASSES) ? in.u2() : 0;
        left > 0;
        left--) {
      int at = in.skip(8);
      namesLocalClass |= in.u2(at + 2) == 0 && in.u2(at + 4) != 0;
      if (!listed && in.tag(in.u2(at)) == ClassFileBytes.CLASS && in.nameOf(in.u2(at)) == name) {
        declaringClass = in.u2(at + 2);
        flags = in.u2(at + 6); // Only here does a nested class have all its flags.
        listed = true;
      }
    }
    out.number(flags & ~ACC_SUPER);
    out.optionalClass(in.u2(supertypes));
    int interfaceCount = in.u2(supertypes + 2);
    out.number(interfaceCount);
    for (int i = 0; i < interfaceCount; i++) {
      out.string(in.nameOf(in.u2(supertypes + 4 + 2 * i)));
    }
    out.optionalClass(declaringClass);

    int enclosing = attributes.enter(AttributeTable.ENCLOSING_METHOD) ? in.u2() : 0;
    out.optionalClass(enclosing);
    if (enclosing != 0) {
      int method = in.u2();
      if (method == 0) {
        out.number(0);
      } else {
        int at = in.constant(method, ClassFileBytes.NAME_AND_TYPE);
        out.string(in.u2(at));
        out.string(in.u2(at + 2));
      }
    }
    writeAttributes(
        out, found & (CLASS_ATTRIBUTES | (debugInfo ? StoredAttributeFlags.SOURCE_FILE : 0)));
    return nameHash;
  }

  private int writeName() {
    out.string(name);
    return in.binaryNameHash(name);
  }

  private int writeModuleName() {
    if (!name().equals("module-info")) {
      return writeName();
    }
    attributes.enter(AttributeTable.MODULE);
    String key = in.text(in.u2(in.constant(in.u2(), ClassFileBytes.MODULE))) + "/module-info";
    out.number(in.segment().string(key));
    return key.replace('/', '.').hashCode();
  }

  private void readMembers(int kind) {
    boolean methods = kind == StoredMember.METHOD;
    for (int left = in.u2(); left > 0; left--) {
      int memberFlags = kind == StoredMember.COMPONENT ? 0 : in.u2();
      int head = in.skip(4);
      int found = attributes.read();
      // Resolving annotations needs their types' members, enum constants and captured variables.
      boolean needed =
          (found & (StoredAttributeFlags.ANNOTATIONS | StoredAttributeFlags.DEFAULT)) != 0
              || (flags & AccessFlags.ANNOTATION) != 0
              || (kind == StoredMember.FIELD
                  && (memberFlags & (AccessFlags.ENUM | AccessFlags.SYNTHETIC)) != 0);
      if (!keepsPlainMembers && !needed) {
        continue;
      }
      int next = in.position;
      int end = in.end;
      int parts = found & (methods ? METHOD_ATTRIBUTES : CLASS_ATTRIBUTES);
      if (methods
          && (parts
                  & (StoredAttributeFlags.TYPE_ANNOTATIONS
                      | StoredAttributeFlags.PARAMETER_ANNOTATIONS))
              != 0) {
        parts |=
            found
                & (StoredAttributeFlags.PARAMETER_FLAGS
                    | ((parts & StoredAttributeFlags.TYPE_ANNOTATIONS) != 0
                        ? StoredAttributeFlags.EXCEPTIONS
                        : 0));
      }
      if (methods && debugInfo) {
        parts |=
            (found & StoredAttributeFlags.CODE)
                | ((found & StoredAttributeFlags.PARAMETER_FLAGS) != 0
                    ? StoredAttributeFlags.PARAMETER_NAMES
                    : 0);
      }
      // No search for annotations needs a plain member, so it is stored apart, with the number of
      // the others that come before it.
      StoredClassEncoder target = needed ? out : plainOut;
      if (needed) {
        memberCount++;
      } else {
        target.number(memberCount);
      }
      target.number(StoredMember.head(kind, memberFlags));
      target.string(in.u2(head), !needed);
      target.string(in.u2(head + 2), !needed);
      writeAttributes(target, parts);
      if (allMembers
          && methods
          && code.needsCode()
          && attributes.enter(StoredAttributeFlags.CODE)) {
        code.walk(in.u2(head), in.u2(head + 2));
      }
      in.position = next;
      in.end = end;
    }
  }

  /** Only {@link #out} may be given annotations. */
  private void writeAttributes(StoredClassEncoder target, int parts) {
    boolean ignoredByJvm =
        (parts & StoredAttributeFlags.ANNOTATIONS) != 0 && in.majorVersion() < JAVA_5;
    target.number(ignoredByJvm ? parts | StoredAttributeFlags.BEFORE_JAVA_5 : parts);
    for (int rest = parts; rest != 0; rest &= rest - 1) {
      int part = Integer.lowestOneBit(rest);
      attributes.enter(
          part == StoredAttributeFlags.PARAMETER_NAMES
              ? StoredAttributeFlags.PARAMETER_FLAGS
              : part);
      switch (part) {
        case StoredAttributeFlags.SIGNATURE, StoredAttributeFlags.SOURCE_FILE ->
            target.string(in.u2(), true);
        case StoredAttributeFlags.VISIBLE -> annotations.annotations();
        case StoredAttributeFlags.VISIBLE_PARAMETERS -> annotations.parameterAnnotations();
        case StoredAttributeFlags.INVISIBLE, StoredAttributeFlags.INVISIBLE_PARAMETERS ->
            annotations.invisible(part == StoredAttributeFlags.INVISIBLE_PARAMETERS);
        case StoredAttributeFlags.VISIBLE_TYPES, StoredAttributeFlags.INVISIBLE_TYPES ->
            annotations.typeAnnotations();
        case StoredAttributeFlags.DEFAULT -> annotations.value(0);
        case StoredAttributeFlags.CODE -> target.number(readCode());
        default -> {
          int count = part == StoredAttributeFlags.EXCEPTIONS ? in.u2() : in.u1();
          target.number(count);
          for (int i = 0; i < count; i++) {
            int item = in.skip(part == StoredAttributeFlags.EXCEPTIONS ? 2 : 4);
            if (part == StoredAttributeFlags.EXCEPTIONS) {
              target.string(in.nameOf(in.u2(item)));
            } else if (part == StoredAttributeFlags.PARAMETER_FLAGS) {
              target.number(in.u2(item + 2));
            } else if (in.tag(in.u2(item)) == ClassFileBytes.UTF8) {
              target.string(in.u2(item), true);
            } else {
              target.number(0);
            }
          }
        }
      }
    }
  }

  /**
   * Steps through a {@code Code} attribute (JVMS 4.7.3). Returns twice the line of the first
   * instruction, plus 1 if there is a {@code LocalVariableTable}.
   */
  private int readCode() {
    in.skip(4);
    in.skip(in.i4());
    in.skip(8 * in.u2());
    int hasLocalVariables = (codeAttributes.read() & AttributeTable.LOCAL_VARIABLES) != 0 ? 1 : 0;
    int line = 0;
    int earliest = Integer.MAX_VALUE;
    // The table may be in any order, though it nearly always starts with instruction 0.
    for (int left = codeAttributes.enter(AttributeTable.LINE_NUMBERS) ? in.u2() : 0;
        left > 0 && earliest > 0;
        left--) {
      int item = in.skip(4);
      if (in.u2(item) < earliest) {
        earliest = in.u2(item);
        line = in.u2(item + 2);
      }
    }
    return line << 1 | hasLocalVariables;
  }
}
