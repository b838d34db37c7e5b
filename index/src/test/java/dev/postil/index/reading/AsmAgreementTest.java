package dev.postil.index.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.ClassName;
import dev.postil.index.EnumConstant;
import dev.postil.index.classfile.ClassReader;
import dev.postil.index.store.AccessFlags;
import dev.postil.index.store.SegmentBuilder;
import dev.postil.index.store.StoredAnnotation;
import dev.postil.index.store.StoredAttributes;
import dev.postil.index.store.StoredClass;
import dev.postil.index.store.StoredMember;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.RecordComponentVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypePath;

/** The class file reader against ASM, on all that a file holds, whatever its retention. */
class AsmAgreementTest {
  @ParameterizedTest
  @ValueSource(
      classes = {
        com.google.common.base.Optional.class,
        kotlin.Unit.class,
        org.springframework.http.HttpStatus.class
      })
  void readsWhatAsmReads(Class<?> fromJar) throws IOException {
    ClassReader reader = new ClassReader(true, true, true);
    int lines = 0;
    try (ZipFile jar = new ZipFile(Jars.locationOf(fromJar).toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class") && !entry.getName().endsWith("module-info.class")) {
          byte[] bytes = jar.getInputStream(entry).readAllBytes();
          List<String> expected = new ArrayList<>();
          new org.objectweb.asm.ClassReader(bytes)
              .accept(new Lister(expected), org.objectweb.asm.ClassReader.SKIP_CODE);
          SegmentBuilder segment = new SegmentBuilder();
          reader.open(bytes, bytes.length);
          assertThat(reader.copyTo(segment)).isNull();
          List<String> actual = list(segment.build(0, true).stored(0));
          Collections.sort(expected);
          Collections.sort(actual);
          assertThat(actual).as(entry.getName()).isEqualTo(expected);
          lines += actual.size();
        }
      }
    }
    assertThat(lines).isGreaterThan(10_000);
  }

  private static List<String> list(StoredClass type) {
    List<String> lines = new ArrayList<>();
    lines.add(type.name() + type.superclass() + type.interfaces() + type.attributes().signature());
    list("", type.attributes(), lines);
    for (StoredMember member : type.members()) {
      String name = member.kind() + member.name() + member.descriptor();
      lines.add(name + (member.flags() & ~AccessFlags.SYNTHETIC) + member.attributes().signature());
      list(name, member.attributes(), lines);
    }
    return lines;
  }

  private static void list(String owner, StoredAttributes attributes, List<String> lines) {
    attributes.annotations().forEach(each -> list(owner + each.isVisible(), each, lines));
    for (StoredAttributes.ParameterTable table : attributes.parameterTables()) {
      for (int i = 0; i < table.parameters().size(); i++) {
        for (StoredAnnotation each : table.parameters().get(i)) {
          list(owner + "/" + i + each.isVisible(), each, lines);
        }
      }
    }
    for (StoredAttributes.TypeAnnotation each : attributes.typeAnnotations()) {

      list(
          owner + " on " + each.target() + each.path() + each.annotation().isVisible(),
          each.annotation(),
          lines);
    }
    if (attributes.defaultValue() != null) {
      list(owner + " default 0", attributes.defaultValue(), lines);
    }
  }

  /** One line for each annotation and each plain value, named by the way to it. */
  private static void list(String way, Object value, List<String> lines) {
    if (value instanceof StoredAnnotation annotation) {
      lines.add(way + "@" + annotation.type());
      annotation
          .values()
          .forEach((name, each) -> list(way + "@" + annotation.type() + " " + name, each, lines));
    } else if (value instanceof List<?> items) {
      for (int i = 0; i < items.size(); i++) {
        list(way + " " + i, items.get(i), lines);
      }
    } else {
      lines.add(way + "=" + value.getClass() + value);
    }
  }

  private static final class ValueLister extends AnnotationVisitor {
    private final String way;
    private final List<String> lines;
    private int position;

    ValueLister(String way, List<String> lines) {
      super(Opcodes.ASM9);
      this.way = way;
      this.lines = lines;
    }

    static ValueLister annotation(String way, String descriptor, List<String> lines) {
      String here = way + "@" + Type.getType(descriptor).getClassName();
      lines.add(here);
      return new ValueLister(here, lines);
    }

    private String next(String name) {
      return way + " " + (name != null ? name : String.valueOf(position++));
    }

    @Override
    public void visit(String name, Object value) {
      Object plain = value;
      if (value instanceof Type type) {
        plain = new ClassName(type.getClassName());
      } else if (value.getClass().isArray()) {
        plain =
            IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
      }
      list(next(name), plain, lines);
    }

    @Override
    public void visitEnum(String name, String descriptor, String value) {
      visit(name, new EnumConstant(Type.getType(descriptor).getClassName(), value));
    }

    @Override
    public AnnotationVisitor visitAnnotation(String name, String descriptor) {
      return annotation(next(name), descriptor, lines);
    }

    @Override
    public AnnotationVisitor visitArray(String name) {
      return new ValueLister(next(name), lines);
    }
  }

  private static final class Lister extends ClassVisitor {
    private final List<String> lines;

    Lister(List<String> lines) {
      super(Opcodes.ASM9);
      this.lines = lines;
    }

    @Override
    public void visit(
        int version,
        int flags,
        String name,
        String signature,
        String superclass,
        String[] interfaces) {
      lines.add((name + superclass + List.of(interfaces)).replace('/', '.') + signature);
    }

    @Override
    public AnnotationVisitor visitAnnotation(String type, boolean visible) {
      return on("", type, visible);
    }

    @Override
    public AnnotationVisitor visitTypeAnnotation(
        int target, TypePath path, String type, boolean visible) {
      return on(place(target, path), type, visible);
    }

    @Override
    public RecordComponentVisitor visitRecordComponent(
        String name, String descriptor, String signature) {
      String owner = member(StoredMember.COMPONENT, 0, name + descriptor, signature);
      return new RecordComponentVisitor(api) {
        @Override
        public AnnotationVisitor visitAnnotation(String type, boolean visible) {
          return on(owner, type, visible);
        }

        @Override
        public AnnotationVisitor visitTypeAnnotation(
            int target, TypePath path, String type, boolean visible) {
          return on(owner + place(target, path), type, visible);
        }
      };
    }

    @Override
    public FieldVisitor visitField(
        int flags, String name, String descriptor, String signature, Object value) {
      String owner = member(StoredMember.FIELD, flags, name + descriptor, signature);
      return new FieldVisitor(api) {
        @Override
        public AnnotationVisitor visitAnnotation(String type, boolean visible) {
          return on(owner, type, visible);
        }

        @Override
        public AnnotationVisitor visitTypeAnnotation(
            int target, TypePath path, String type, boolean visible) {
          return on(owner + place(target, path), type, visible);
        }
      };
    }

    @Override
    public MethodVisitor visitMethod(
        int flags, String name, String descriptor, String signature, String[] thrown) {
      String owner = member(StoredMember.METHOD, flags, name + descriptor, signature);
      return new MethodVisitor(api) {
        @Override
        public AnnotationVisitor visitAnnotation(String type, boolean visible) {
          return on(owner, type, visible);
        }

        @Override
        public AnnotationVisitor visitTypeAnnotation(
            int target, TypePath path, String type, boolean visible) {
          return target >>> 24 < 0x40 ? on(owner + place(target, path), type, visible) : null;
        }

        @Override
        public AnnotationVisitor visitParameterAnnotation(int index, String type, boolean visible) {
          return on(owner + "/" + index, type, visible);
        }

        @Override
        public AnnotationVisitor visitAnnotationDefault() {
          return new ValueLister(owner + " default", lines);
        }
      };
    }

    /** ASM adds flags of its own for the Deprecated and Synthetic attributes. */
    private String member(int sort, int flags, String name, String signature) {
      lines.add(sort + name + (flags & 0xFFFF & ~AccessFlags.SYNTHETIC) + signature);
      return sort + name;
    }

    private AnnotationVisitor on(String way, String type, boolean visible) {
      return ValueLister.annotation(way + visible, type, lines);
    }

    private static String place(int target, TypePath path) {
      return " on "
          + (target >>> 24)
          + IntStream.range(0, path == null ? 0 : path.getLength())
              .mapToObj(i -> path.getStep(i) << 8 | path.getStepArgument(i))
              .toList();
    }
  }
}
