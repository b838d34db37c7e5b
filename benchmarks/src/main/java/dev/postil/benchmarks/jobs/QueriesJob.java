package dev.postil.benchmarks.jobs;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.Index;

/**
 * Asks one full index for the subtypes of 200 types and the uses of 200 annotations, and walks each
 * answer. Arguments: {@code choose}, {@code postil} or {@code jandex}, a folder of jars, and a file
 * for the names. It prints the milliseconds for the subtypes and for the uses, the MiB of heap kept
 * after them, and then how many subtypes and annotated declarations it found.
 */
public final class QueriesJob {
  private static final int QUERIES = 200;

  private QueriesJob() {}

  public static void main(String[] args) throws Exception {
    Path jars = Path.of(args[1]);
    Path file = Path.of(args[2]);
    if (args[0].equals("choose")) {
      Files.write(file, busiest(AnnotationIndex.scan(List.of(jars))));
      return;
    }
    List<String> names = Files.readAllLines(file);
    double heapBefore = Memory.usedHeapMib();
    Tool tool = args[0].equals("postil") ? new Postil(jars) : new Jandex(jars);
    long start = System.nanoTime();
    int subtypes = 0;
    for (String type : names.subList(0, QUERIES)) {
      subtypes += walk(tool.subtypes(type));
    }
    long middle = System.nanoTime();
    int uses = 0;
    for (String annotation : names.subList(QUERIES, names.size())) {
      uses += walk(tool.uses(annotation));
    }
    long end = System.nanoTime();
    // The tool is used below, so its index is still on the heap.
    double heap = Memory.usedHeapMib() - heapBefore;
    int declarations =
        names.subList(QUERIES, names.size()).stream().mapToInt(tool::declarations).sum();
    System.err.println(uses + " uses");
    System.out.println(
        (middle - start) / 1e6
            + " "
            + (end - middle) / 1e6
            + " "
            + heap
            + " "
            + subtypes
            + " "
            + declarations);
  }

  private static int walk(Collection<?> answer) {
    int count = 0;
    for (Object each : answer) {
      count += each == null ? 0 : 1;
    }
    return count;
  }

  /**
   * The types with the most subtypes, and the annotations with the most uses. Jandex does not know
   * the JDK's hierarchy.
   */
  private static List<String> busiest(AnnotationIndex index) {
    Map<String, Integer> subtypes = new HashMap<>();
    for (IndexedElement type : index.classes()) {
      subtypes.put(type.id(), index.subtypes(type.id()).size());
    }
    return Stream.of(subtypes, index.useCounts())
        .flatMap(
            counts ->
                counts.entrySet().stream()
                    .sorted(
                        Map.Entry.<String, Integer>comparingByValue()
                            .reversed()
                            .thenComparing(Map.Entry.comparingByKey()))
                    .limit(QUERIES))
        .map(Map.Entry::getKey)
        .toList();
  }

  private interface Tool {
    Collection<?> subtypes(String type);

    Collection<?> uses(String annotation);

    /**
     * The uses that both tools report alike: not inherited, not in a container, and not on a type.
     */
    int declarations(String annotation);
  }

  private static final class Postil implements Tool {
    private final AnnotationIndex index;

    Postil(Path jars) {
      index = AnnotationIndex.scan(List.of(jars));
    }

    @Override
    public Collection<?> subtypes(String type) {
      return index.subtypes(type);
    }

    @Override
    public Collection<?> uses(String annotation) {
      return index.uses(annotation);
    }

    @Override
    public int declarations(String annotation) {
      return (int)
          index.uses(annotation).stream()
              .filter(use -> use.path().isEmpty() && use.origin().equals(use.element()))
              .filter(use -> use.element().kind() != IndexedElement.Kind.TYPE_USE)
              .count();
    }
  }

  private static final class Jandex implements Tool {
    private final Index index;

    Jandex(Path jars) throws IOException {
      index = JandexJob.indexAsOne(jars);
    }

    @Override
    public Collection<?> subtypes(String type) {
      DotName name = DotName.createSimple(type);
      ClassInfo known = index.getClassByName(name);
      if (known == null || !known.isInterface()) {
        return index.getAllKnownSubclasses(name);
      }
      List<ClassInfo> all = new ArrayList<>(index.getAllKnownImplementations(name));
      all.addAll(index.getAllKnownSubinterfaces(name));
      return all;
    }

    @Override
    public Collection<AnnotationInstance> uses(String annotation) {
      return index.getAnnotations(DotName.createSimple(annotation));
    }

    @Override
    public int declarations(String annotation) {
      return (int)
          uses(annotation).stream()
              .filter(use -> use.target().kind() != AnnotationTarget.Kind.TYPE)
              .count();
    }
  }
}
