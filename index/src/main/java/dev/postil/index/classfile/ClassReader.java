package dev.postil.index.classfile;

import dev.postil.index.fault.BadInput;
import dev.postil.index.store.Bytes;
import dev.postil.index.store.Flags;
import dev.postil.index.store.MemberRecord;
import dev.postil.index.store.Parts;
import dev.postil.index.store.SegmentBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Reads class files into a segment, one after another, on one thread.
 *
 * <p>Written by hand because ASM refuses class versions newer than itself, and doubles the time of
 * a scan. It checks what it reads, but it is no verifier: it skips code and unknown attributes.
 */
public final class ClassReader {
  private static final int CLASS_PARTS =
      Parts.SIGNATURE | Parts.VISIBLE | Parts.INVISIBLE | Parts.TYPE_ANNOTATIONS;
  private static final int METHOD_PARTS = CLASS_PARTS | Parts.PARAMETER_ANNOTATIONS | Parts.DEFAULT;
  private static final int ACC_SUPER = 0x20;
  private static final int JAVA_5 = 49;

  private final boolean allMembers;
  private final ClassBytes in = new ClassBytes();
  private final AttributeTable attributes = new AttributeTable(in);
  private final AnnotationCopier copier = new AnnotationCopier(in);
  private final LookupSites lookups = new LookupSites(in);
  private final Bytes record = new Bytes(1 << 12);
  private final Bytes members = new Bytes(1 << 12);
  private int memberCount;
  private int flags;
  private int thisClass;
  private String name = "";

  /** With {@code allMembers} false, code and most members with no annotation are left out. */
  public ClassReader(boolean allMembers) {
    this.allMembers = allMembers;
  }

  /**
   * Starts on a class file, and returns the internal name of its class.
   *
   * @throws BadInput if the file is damaged
   */
  public String open(byte[] file, int length) {
    in.open(file, length);
    flags = in.u2();
    thisClass = in.u2();
    name = in.text(in.nameOf(thisClass));
    return name;
  }

  /**
   * Adds the class that was opened to a segment.
   *
   * @return why a part of it was left out, or null
   * @throws BadInput if the file is damaged or over a limit; no class is added then
   */
  public @Nullable String copyTo(SegmentBuilder segment) {
    in.copyInto(segment);
    attributes.reset();
    copier.reset();
    lookups.reset();
    record.truncate(0);
    members.truncate(0);
    memberCount = 0;

    int superclass = in.u2();
    int interfaceCount = in.u2();
    int interfaces = in.skip(2 * interfaceCount);
    readMembers(MemberRecord.FIELD);
    readMembers(MemberRecord.METHOD);
    int found = attributes.read();

    boolean module = name.equals("module-info") && attributes.enter(AttributeTable.MODULE);
    String key =
        module ? in.text(in.u2(in.constant(in.u2(), ClassBytes.MODULE))) + "/module-info" : name;
    record.number(module ? segment.string(key) : in.string(in.nameOf(thisClass)));
    int declaringClass = readOwnInnerClass();
    record.number(flags & ~ACC_SUPER);
    record.number(in.optionalClass(superclass));
    record.number(interfaceCount);
    for (int i = 0; i < interfaceCount; i++) {
      record.number(in.string(in.nameOf(in.u2(interfaces + 2 * i))));
    }
    record.number(in.optionalClass(declaringClass));
    writeEnclosing();
    writeParts(found & CLASS_PARTS, record);
    if (attributes.enter(AttributeTable.RECORD)) {
      readMembers(MemberRecord.COMPONENT);
    }
    lookups.writeTo(record);
    record.number(memberCount);
    record.append(members);
    segment.add(key.replace('/', '.'), record, copier.types());
    return copier.slip();
  }

  /** Takes a nested class's flags from {@code InnerClasses}, and returns its declaring class. */
  private int readOwnInnerClass() {
    if (attributes.enter(AttributeTable.INNER_CLASSES)) {
      int ownName = in.nameOf(thisClass);
      for (int left = in.u2(); left > 0; left--) {
        int at = in.skip(8);
        int inner = in.u2(at);
        if (inner == thisClass
            || (in.tag(inner) == ClassBytes.CLASS && in.nameOf(inner) == ownName)) {
          flags = in.u2(at + 6);
          return in.u2(at + 2);
        }
      }
    }
    return 0;
  }

  private void writeEnclosing() {
    int enclosing = attributes.enter(AttributeTable.ENCLOSING_METHOD) ? in.u2() : 0;
    record.number(in.optionalClass(enclosing));
    if (enclosing != 0) {
      int method = in.u2();
      if (method == 0) {
        record.number(0);
      } else {
        int at = in.constant(method, ClassBytes.NAME_AND_TYPE);
        record.number(in.string(in.u2(at)));
        record.number(in.string(in.u2(at + 2)));
      }
    }
  }

  private void readMembers(int sort) {
    for (int left = in.u2(); left > 0; left--) {
      readMember(sort);
    }
  }

  private void readMember(int sort) {
    int memberFlags = sort == MemberRecord.COMPONENT ? 0 : in.u2();
    int head = in.skip(4);
    int found = attributes.read();
    // Resolving annotations needs their types' members, enum constants and captured variables.
    boolean needed =
        (found & Parts.ANNOTATIONS) != 0
            || (flags & Flags.ANNOTATION) != 0
            || (sort == MemberRecord.FIELD && (memberFlags & (Flags.ENUM | Flags.SYNTHETIC)) != 0);
    if (allMembers || needed) {
      writeMember(sort, memberFlags, head, found);
    }
  }

  private void writeMember(int sort, int memberFlags, int head, int found) {
    int next = in.position;
    int end = in.end;
    int parts = found & (sort == MemberRecord.METHOD ? METHOD_PARTS : CLASS_PARTS);
    if (sort == MemberRecord.METHOD
        && (parts & (Parts.TYPE_ANNOTATIONS | Parts.PARAMETER_ANNOTATIONS)) != 0) {
      parts |=
          found
              & (Parts.PARAMETER_FLAGS
                  | ((parts & Parts.TYPE_ANNOTATIONS) != 0 ? Parts.EXCEPTIONS : 0));
    }
    memberCount++;
    members.number(MemberRecord.head(sort, memberFlags));
    members.number(in.string(in.u2(head)));
    members.number(in.string(in.u2(head + 2)));
    writeParts(parts, members);
    if (allMembers
        && in.namesLookup()
        && sort == MemberRecord.METHOD
        && attributes.enter(AttributeTable.CODE)) {
      lookups.walk(in.u2(head), in.u2(head + 2));
    }
    in.position = next;
    in.end = end;
  }

  private void writeParts(int parts, Bytes out) {
    boolean ignoredByJvm = (parts & Parts.ANNOTATIONS) != 0 && in.majorVersion() < JAVA_5;
    out.number(ignoredByJvm ? parts | Parts.BEFORE_JAVA_5 : parts);
    for (int rest = parts; rest != 0; rest &= rest - 1) {
      int part = Integer.lowestOneBit(rest);
      attributes.enter(part);
      switch (part) {
        case Parts.SIGNATURE -> out.number(in.string(in.u2()));
        case Parts.VISIBLE -> copier.annotations(out);
        case Parts.VISIBLE_PARAMETERS -> copier.parameterAnnotations(out);
        case Parts.INVISIBLE, Parts.INVISIBLE_PARAMETERS ->
            copier.invisible(out, part == Parts.INVISIBLE_PARAMETERS);
        case Parts.VISIBLE_TYPES, Parts.INVISIBLE_TYPES -> copier.typeAnnotations(out);
        case Parts.DEFAULT -> copier.value(out, 0);
        case Parts.EXCEPTIONS -> writeExceptions(out);
        default -> writeParameterFlags(out);
      }
    }
  }

  private void writeExceptions(Bytes out) {
    int count = in.u2();
    out.number(count);
    for (int i = 0; i < count; i++) {
      out.number(in.string(in.nameOf(in.u2())));
    }
  }

  private void writeParameterFlags(Bytes out) {
    int count = in.u1();
    out.number(count);
    for (int i = 0; i < count; i++) {
      out.number(in.u2(in.skip(4) + 2));
    }
  }
}
