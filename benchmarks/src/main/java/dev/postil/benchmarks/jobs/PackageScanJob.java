package dev.postil.benchmarks.jobs;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import dev.postil.index.Use;
import io.github.classgraph.ClassGraph;
import io.github.classgraph.ScanResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.reflections.Reflections;
import org.reflections.scanners.Scanners;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;

/**
 * Finds the classes with one annotation in one package of the class path, as the first thing that a
 * JVM does. Arguments: the tool, the package and the annotation. Several packages, with spaces
 * between, are scanned one after another. It prints the milliseconds, the peak resident MiB, and
 * the number and a hash of the classes.
 *
 * <p>Each tool has a class of its own, so that no other tool's classes are loaded for it.
 */
public final class PackageScanJob {
  private PackageScanJob() {}

  public static void main(String[] args) throws Exception {
    long start = System.nanoTime();
    List<String> found = new ArrayList<>();
    for (String name : args[1].split(" ", -1)) {
      found.addAll(scan(args[0], name, args[2]));
    }
    double millis = (System.nanoTime() - start) / 1e6;
    // To Postil these are packages, and to the others classes.
    Set<String> classes = new HashSet<>(found);
    classes.removeIf(name -> name.endsWith("package-info"));
    System.out.println(
        millis + " " + Memory.peakResidentMib() + " " + classes.size() + " " + classes.hashCode());
  }

  private static Collection<String> scan(String tool, String name, String annotation)
      throws Exception {
    return switch (tool) {
      case "scanPackages" -> Postil.scanPackages(name, annotation);
      case "builder" -> Postil.runningApplication(name, annotation);
      case "Spring" -> Spring.scan(name, annotation);
      case "Reflections" -> WithReflections.scan(name, annotation);
      case "ClassGraph" -> WithClassGraph.scan(name, annotation);
      case "floor" -> PackageScanLowerBound.scan(name);
      default -> throw new IllegalArgumentException(tool);
    };
  }

  private static final class Postil {
    static List<String> scanPackages(String name, String annotation) {
      List<String> found = new ArrayList<>();
      AnnotationIndex index = AnnotationIndex.scanPackages(Postil.class.getClassLoader(), name);
      for (IndexedElement type : index.selectClasses().annotatedWith(annotation).elements()) {
        found.add(type.id());
      }
      return found;
    }

    static List<String> runningApplication(String name, String annotation) {
      List<String> found = new ArrayList<>();
      AnnotationIndex index =
          AnnotationIndex.builder().addRunningApplication().inPackages(name).scan();
      for (Use use : index.query(annotation).onKinds(IndexedElement.Kind.CLASS).uses()) {
        found.add(use.element().id());
      }
      return found;
    }
  }

  private static final class Spring {
    static List<String> scan(String name, String annotation) throws IOException {
      List<String> found = new ArrayList<>();
      SimpleMetadataReaderFactory readers = new SimpleMetadataReaderFactory();
      String pattern = "classpath*:" + name.replace('.', '/') + "/**/*.class";
      for (Resource file : new PathMatchingResourcePatternResolver().getResources(pattern)) {
        AnnotationMetadata type = readers.getMetadataReader(file).getAnnotationMetadata();
        if (type.hasAnnotation(annotation)) {
          found.add(type.getClassName());
        }
      }
      return found;
    }
  }

  private static final class WithReflections {
    static Set<String> scan(String name, String annotation) {
      return new Reflections(name, Scanners.TypesAnnotated)
          .get(Scanners.TypesAnnotated.get(annotation));
    }
  }

  private static final class WithClassGraph {
    static List<String> scan(String name, String annotation) {
      try (ScanResult result =
          new ClassGraph()
              .enableClasspath()
              .acceptPackages(name)
              .enableClassInfo()
              .enableAnnotationInfo()
              .ignoreClassVisibility()
              .scan()) {
        return result.getClassesWithAnnotation(annotation).directOnly().getNames();
      }
    }
  }
}
