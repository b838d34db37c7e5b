package dev.postil.index.paths;

import dev.postil.index.AnnotationIndex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Classes that say which copy they are, so that a scan can be held to a loader's own answer. */
public final class Copies {
  private Copies() {}

  /** Class files by entry name, each with {@code @Deprecated(since = copy)}. */
  static Map<String, byte[]> of(String copy, String... names) {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    for (String name : names) {
      ClassWriter writer = new ClassWriter(0);
      writer.visit(52, Opcodes.ACC_PUBLIC, name.replace('.', '/'), null, "java/lang/Object", null);
      AnnotationVisitor mark = writer.visitAnnotation("Ljava/lang/Deprecated;", true);
      mark.visit("since", copy);
      mark.visitEnd();
      entries.put(name.replace('.', '/') + ".class", writer.toByteArray());
    }
    return entries;
  }

  /** The same entries with one for each folder, as the {@code jar} tool writes them. */
  static Map<String, byte[]> withFolders(Map<String, byte[]> entries) {
    Map<String, byte[]> all = new TreeMap<>(entries);
    for (String name : entries.keySet()) {
      for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
        all.put(name.substring(0, slash + 1), new byte[0]);
      }
    }
    return all;
  }

  /** Those of some classes that the loader loads, each as {@code NAME=COPY}, in name order. */
  static List<String> loadedBy(ClassLoader loader, List<String> names) {
    List<String> loaded = new ArrayList<>();
    for (String name : new TreeSet<>(names)) {
      try {
        Deprecated mark = Class.forName(name, false, loader).getAnnotation(Deprecated.class);
        if (mark != null) {
          loaded.add(name + "=" + mark.since());
        }
      } catch (ClassNotFoundException absent) {
        // Then the scan must not have it either.
      }
    }
    return loaded;
  }

  /** The same of an index. */
  static List<String> in(AnnotationIndex index, List<String> names) {
    return index.uses(Deprecated.class).stream()
        .filter(use -> names.contains(use.element().id()))
        .map(use -> use.element().id() + "=" + use.annotation().value("since"))
        .sorted(Comparator.comparing(line -> line.substring(0, line.indexOf('='))))
        .toList();
  }

  /** Prints what the application's loader loads of these classes, and what three scans find. */
  public static void main(String[] arguments) {
    List<String> names = List.of(arguments);
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    String[] packages =
        names.stream().map(name -> name.substring(0, name.lastIndexOf('.'))).toArray(String[]::new);
    for (AnnotationIndex index :
        List.of(
            AnnotationIndex.scanPackages(loader, packages),
            AnnotationIndex.builder().addRunningApplication().inPackages(packages).scan(),
            AnnotationIndex.builder().addClassLoader(loader).scan())) {
      System.out.println(in(index, names) + " " + index.problems());
    }
    System.out.println(loadedBy(loader, names) + " []");
  }
}
