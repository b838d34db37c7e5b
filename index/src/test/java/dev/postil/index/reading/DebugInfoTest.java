package dev.postil.index.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Source files, lines and parameter names, against what ASM reads of real jars. */
class DebugInfoTest {
  @ParameterizedTest
  @ValueSource(classes = {kotlin.Unit.class, org.springframework.http.HttpStatus.class})
  void theyAreThoseOfTheClassFiles(Class<?> fromJar, @TempDir Path dir) throws IOException {
    Path jar = Jars.locationOf(fromJar);
    Set<String> expected = new HashSet<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".class") && !entry.getName().contains("-")) {
          new ClassReader(zip.getInputStream(entry)).accept(new Lister(expected), 0);
        }
      }
    }
    AnnotationIndex.builder().add(jar).release(8).scan().save(dir.resolve("saved.idx"));

    assertThat(expected).hasSizeGreaterThan(5000);
    assertThat(list(AnnotationIndex.open(dir.resolve("saved.idx"))).equals(expected)).isTrue();
  }

  private static Set<String> list(AnnotationIndex index) {
    Set<String> lines = new HashSet<>();
    for (IndexedElement type : index.classes()) {
      for (IndexedElement member : type.members()) {
        if (member.id().contains("(") && !type.id().contains("-")) {
          List<String> names =
              member.parameters().stream().flatMap(each -> each.parameterName().stream()).toList();
          lines.add(
              type.id()
                  + member.name()
                  + member.sourceFile().orElse("")
                  + member.line().orElse(0)
                  + names);
        }
      }
    }
    return lines;
  }

  @Test
  void aScanThatLeavesThemOutKnowsNone() {
    AnnotationIndex index =
        AnnotationIndex.builder()
            .add(Jars.locationOf(org.springframework.http.HttpStatus.class))
            .withoutDebugInfo()
            .scan();
    IndexedElement method =
        index
            .element(
                "org.springframework.http.HttpStatus#valueOf(int):org.springframework.http.HttpStatus")
            .orElseThrow();

    assertThat(method.sourceFile()).isEmpty();
    assertThat(method.line()).isEmpty();
    assertThat(method.parameters().get(0).parameterName()).isEmpty();
    assertThat(index.holdsWholePath()).isFalse();
  }

  @Test
  void modifiersAreSpeltAsReflectionSpellsThem() throws Exception {
    AnnotationIndex index =
        AnnotationIndex.builder().add("jrt:/java.base").inPackages("java.util.concurrent").scan();
    List<IndexedElement> indexed = index.selectMethods().elements();
    List<Method> live = index.selectMethods().load(ClassLoader.getPlatformClassLoader());

    assertThat(live).anyMatch(Method::isDefault).anyMatch(Method::isVarArgs);
    for (int i = 0; i < live.size(); i++) {
      List<String> words = List.of(live.get(i).toString().replaceFirst("\\(.*", "").split(" ", -1));
      assertThat(indexed.get(i).modifierNames()).isEqualTo(words.subList(0, words.size() - 2));
    }
  }

  private static final class Lister extends ClassVisitor {
    private final Set<String> lines;
    private String type;
    private String file = "";

    Lister(Set<String> lines) {
      super(Opcodes.ASM9);
      this.lines = lines;
    }

    @Override
    public void visit(
        int version,
        int access,
        String name,
        String signature,
        String superName,
        String[] interfaces) {
      type = name;
    }

    @Override
    public void visitSource(String source, String debug) {
      file = source == null ? "" : type.substring(0, type.lastIndexOf('/') + 1) + source;
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      return name.equals("<clinit>")
          ? null
          : new MethodVisitor(Opcodes.ASM9) {
            private final List<String> names = new ArrayList<>();
            private int firstLine;

            @Override
            public void visitParameter(String parameter, int flags) {
              Optional.ofNullable(parameter).ifPresent(names::add);
            }

            @Override
            public void visitLineNumber(int line, Label start) {
              firstLine = firstLine == 0 ? line : firstLine;
            }

            @Override
            public void visitEnd() {
              lines.add(type.replace('/', '.') + name + file + firstLine + names);
            }
          };
    }
  }
}
