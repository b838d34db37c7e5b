package dev.postil.index.search;

import static dev.postil.index.search.Fixture.META;
import static org.assertj.core.api.Assertions.assertThat;
import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ANNOTATION;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.V17;

import dev.postil.Annotations;
import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedAnnotation;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import dev.postil.index.testing.Jars;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;

/** Legal input on which a naive walk overflows the stack or never ends. */
class DeepAnnotationsTest {
  @TempDir Path temp;

  @Test
  void aChainOfMetaAnnotationsMayBeLongerThanTheStackIsDeep() throws IOException {
    int length = 20_000;
    Map<String, byte[]> classes = new HashMap<>();
    for (int i = 0; i < length; i++) {
      ClassWriter type = new ClassWriter(0);
      type.visit(
          V17,
          ACC_ABSTRACT | ACC_INTERFACE | ACC_ANNOTATION,
          "M" + i,
          null,
          "java/lang/Object",
          null);
      type.visitAnnotation("LM" + (i + 1) + ";", true).visitEnd();
      classes.put("M" + i + ".class", type.toByteArray());
    }
    Path jar = Files.write(temp.resolve("chain.jar"), Jars.zip(classes));
    IndexedElement first = AnnotationIndex.scan(List.of(jar)).element("M0").orElseThrow();

    Use use = first.explain("M" + length, META).get(0);

    assertThat(use.origin()).isEqualTo(first);
    assertThat(use.path().size()).isEqualTo(length - 1);
    assertThat(use).isEqualTo(first.explain("M" + length, META).get(0));
  }

  /** Written out, the annotation has 2 to the power of 60 parts, so no assertion may print it. */
  @Test
  void defaultsThatShareEachOtherAreMergedComparedAndHashedOnce() throws Exception {
    StringBuilder program =
        new StringBuilder(
            "package lib;\n@interface D0 { @AliasFor(\"b\") int a() default 0; int b() default 0; }\n");
    for (int i = 1; i <= 60; i++) {
      program.append(
          "@interface D%d { D%2$d a() default @D%2$d; D%2$d[] b() default @D%2$d; }\n"
              .formatted(i, i - 1));
    }
    Path classes = Program.compile(temp, program + "@D60 class User {}");
    ClassLoader loader = Program.loader(classes);
    Class<? extends Annotation> type = loader.loadClass("lib.D60").asSubclass(Annotation.class);
    AnnotationIndex index = Program.scan(classes).scan();

    IndexedAnnotation indexed =
        index.element("lib.User").orElseThrow().findAll("lib.D60", META).get(0);
    IndexedAnnotation inOtherView = index.runtimeView().uses("lib.D60").get(0).annotation();
    Annotation live = META.findAll(loader.loadClass("lib.User"), type).get(0);
    Annotation made = Annotations.of(type);

    assertThat(List.of(indexed.equals(inOtherView), made.equals(indexed.toAnnotation(loader))))
        .containsOnly(true);
    assertThat(List.of(indexed.hashCode(), made.hashCode()))
        .containsExactly(inOtherView.hashCode(), Annotations.toBuilder(live).build().hashCode());
  }
}
