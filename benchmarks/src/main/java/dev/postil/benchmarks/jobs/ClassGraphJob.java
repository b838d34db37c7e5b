package dev.postil.benchmarks.jobs;

import io.github.classgraph.ClassGraph;
import io.github.classgraph.ClassInfo;
import io.github.classgraph.ScanResult;
import java.io.IOException;
import java.nio.file.Path;

/** Counts the uses of {@code @Deprecated} with ClassGraph. Argument: a folder of jars. */
public final class ClassGraphJob {
  private ClassGraphJob() {}

  public static void main(String[] args) throws IOException {
    try (ScanResult result = scan(Path.of(args[0]))) {
      String name = Deprecated.class.getName();
      int uses = result.getClassesWithAnnotation(name).size();
      for (ClassInfo type : result.getClassesWithFieldAnnotation(name)) {
        uses += type.getDeclaredFieldInfo().filter(field -> field.hasAnnotation(name)).size();
      }
      for (ClassInfo type : result.getClassesWithMethodAnnotation(name)) {
        uses +=
            type.getDeclaredMethodAndConstructorInfo()
                .filter(method -> method.hasAnnotation(name))
                .size();
      }
      System.out.println(uses);
    }
  }

  static ScanResult scan(Path folder) throws IOException {
    return new ClassGraph()
        .enableClasspathEntries(Corpus.jars(folder))
        .enableClassInfo()
        .enableAnnotationInfo()
        .enableFieldInfo()
        .enableMethodInfo()
        .ignoreClassVisibility()
        .ignoreFieldVisibility()
        .ignoreMethodVisibility()
        .scan();
  }
}
