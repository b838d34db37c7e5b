package dev.postil.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_ANNOTATION;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.V17;

import dev.postil.reflect.ReflectionAnnotationModel;
import java.lang.annotation.Annotation;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** One finder searches all of a large input. Its work is counted as what it asks of the model. */
class SearchCostTest {
  private static final int SIZE = 400;
  private static final int CALLS_FOR_AN_ELEMENT = 150;
  private static final String OBJECT = "java/lang/Object";
  private static final String MARK = Type.getDescriptor(Mark.class);

  @Inherited
  @Retention(RetentionPolicy.RUNTIME)
  public @interface Mark {}

  private final Map<String, byte[]> classFiles = new LinkedHashMap<>();
  private int calls;

  @ParameterizedTest
  @CsvSource({"false, false, 1", "true, false, 1", "false, true, 400", "true, true, 400"})
  void aChainOfSuperclassesAndOverridesIsWalkedOnce(boolean meta, boolean hierarchy, int onMethods)
      throws Exception {
    for (int i = 0; i < SIZE; i++) {
      ClassWriter type = start("C" + i, ACC_ABSTRACT, i == 0 ? OBJECT : "C" + (i - 1));
      MethodVisitor method = type.visitMethod(ACC_PUBLIC | ACC_ABSTRACT, "run", "()V", null, null);
      if (i == 0) {
        type.visitAnnotation(MARK, true).visitEnd();
        method.visitAnnotation(MARK, true).visitEnd();
      }
      classFiles.put("C" + i, type.toByteArray());
    }
    assertThat(countMatches(meta, hierarchy)).isEqualTo(SIZE + onMethods);
  }

  @Test
  void aChainBelowAGenericMethodAndWithNewNamesAtEachLevelIsWalkedOnce() throws Exception {
    for (int i = 0; i < SIZE; i++) {
      ClassWriter type = new ClassWriter(0);
      String signature =
          i == 0
              ? "<T:Ljava/lang/Object;>Ljava/lang/Object;"
              : i == 1 ? "LC0<Ljava/lang/String;>;" : null;
      type.visit(
          V17,
          ACC_PUBLIC | ACC_ABSTRACT,
          "C" + i,
          signature,
          i == 0 ? OBJECT : "C" + (i - 1),
          null);
      if (i == 0) {
        type.visitMethod(ACC_PUBLIC | ACC_ABSTRACT, "take", "(Ljava/lang/Object;)V", "(TT;)V", null)
            .visitAnnotation(MARK, true)
            .visitEnd();
      } else {
        type.visitMethod(ACC_PUBLIC | ACC_ABSTRACT, "take", "(Ljava/lang/String;)V", null, null);
      }
      type.visitMethod(ACC_PUBLIC | ACC_ABSTRACT, "m" + i, "()V", null, null)
          .visitAnnotation(MARK, true)
          .visitEnd();
      classFiles.put("C" + i, type.toByteArray());
    }
    assertThat(countMatches(false, true)).isEqualTo(2 * SIZE);
  }

  @Test
  void aClassIsNotScannedAgainForEachOfItsMethods() throws Exception {
    for (String name : List.of("Base", "Sub")) {
      ClassWriter type = start(name, ACC_ABSTRACT, name.equals("Sub") ? "Base" : OBJECT);
      for (int i = 0; i < SIZE; i++) {
        type.visitMethod(ACC_PUBLIC | ACC_ABSTRACT, "m" + i, "()V", null, null)
            .visitAnnotation(MARK, true)
            .visitEnd();
      }
      classFiles.put(name, type.toByteArray());
    }
    assertThat(countMatches(false, true)).isEqualTo(3 * SIZE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aChainOfMetaAnnotationsIsWalkedOnceFromEitherEnd(boolean fromTheTarget) throws Exception {
    for (int i = 0; i < SIZE; i++) {
      int next = fromTheTarget ? i - 1 : i + 1;
      addAnnotationType("M" + i, List.of(next < 0 || next == SIZE ? MARK : "LM" + next + ";"));
    }
    assertThat(countMatches(true, false)).isEqualTo(SIZE);
  }

  @Test
  void annotationsThatAllStandOnEachOtherAreEachVisitedOnce() throws Exception {
    int count = 14;
    List<String> all = new ArrayList<>(List.of(MARK));
    IntStream.range(0, count).forEach(i -> all.add("LM" + i + ";"));
    IntStream.range(0, count).forEach(i -> addAnnotationType("M" + i, all));
    assertThat(finder(true, false).find(load().get(0))).hasSize(1 + count * count);
    assertThat(calls).isLessThan(CALLS_FOR_AN_ELEMENT * count * count * count);
  }

  private int countMatches(boolean meta, boolean hierarchy) throws Exception {
    List<AnnotatedElement> elements = new ArrayList<>();
    for (Class<?> type : load()) {
      elements.add(type);
      elements.addAll(List.of(type.getDeclaredMethods()));
    }
    AnnotationFinder<AnnotatedElement, Annotation> finder = finder(meta, hierarchy);
    int matches = elements.stream().mapToInt(element -> finder.find(element).size()).sum();
    assertThat(calls).isLessThan(CALLS_FOR_AN_ELEMENT * elements.size());
    return matches;
  }

  @SuppressWarnings("unchecked") // The proxy passes each call on to a model of this type.
  private AnnotationFinder<AnnotatedElement, Annotation> finder(boolean meta, boolean hierarchy) {
    Object counting =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {AnnotationModel.class},
            (proxy, method, arguments) -> {
              calls++;
              return method.invoke(ReflectionAnnotationModel.INSTANCE, arguments);
            });
    SearchOptions options = new SearchOptions(meta, hierarchy, false, false, Map.of());
    return new AnnotationFinder<>(
        (AnnotationModel<AnnotatedElement, Annotation>) counting, options, Mark.class);
  }

  private void addAnnotationType(String name, List<String> metaAnnotations) {
    ClassWriter type =
        start(
            name,
            ACC_ABSTRACT | ACC_INTERFACE | ACC_ANNOTATION,
            OBJECT,
            "java/lang/annotation/Annotation");
    AnnotationVisitor retention = type.visitAnnotation(Type.getDescriptor(Retention.class), true);
    retention.visitEnum("value", Type.getDescriptor(RetentionPolicy.class), "RUNTIME");
    retention.visitEnd();
    metaAnnotations.forEach(meta -> type.visitAnnotation(meta, true).visitEnd());
    classFiles.put(name, type.toByteArray());
  }

  private static ClassWriter start(
      String name, int flags, String superclass, String... interfaces) {
    ClassWriter type = new ClassWriter(0);
    type.visit(V17, ACC_PUBLIC | flags, name, null, superclass, interfaces);
    return type;
  }

  private List<Class<?>> load() throws ClassNotFoundException {
    ClassLoader loader =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = classFiles.get(name);
            return bytes == null
                ? super.findClass(name)
                : defineClass(name, bytes, 0, bytes.length);
          }
        };
    List<Class<?>> classes = new ArrayList<>();
    for (String name : classFiles.keySet()) {
      classes.add(loader.loadClass(name));
    }
    return classes;
  }
}
