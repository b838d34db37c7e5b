package dev.postil.benchmarks.jobs;

import dev.postil.index.AnnotationIndex;
import dev.postil.index.IndexedElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.DotName;
import org.jboss.jandex.Index;

/**
 * Asks one full index for the subtypes of 200 types and the uses of 200 annotations, and walks each
 * answer. Arguments: {@code postil} or {@code jandex}, a folder of jars, and a file of the names.
 * With {@code spread} or {@code busiest} for the tool, it chooses those names and writes the file.
 * It prints the milliseconds for the subtypes and for the uses, the MiB of heap kept after them,
 * and then how many subtypes and annotated declarations it found.
 */
public final class QueriesJob {
  private static final int QUERIES = 200;

  private QueriesJob() {}

  public static void main(String[] args) throws Exception {
    Path jars = Path.of(args[1]);
    Path file = Path.of(args[2]);
    if (args[0].equals("spread") || args[0].equals("busiest")) {
      Files.write(file, choose(scan(jars), args[0].equals("spread")));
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

  /** Jandex is given no versions of multi-release jars either. */
  private static AnnotationIndex scan(Path jars) {
    return AnnotationIndex.builder().add(jars).release(8).scan();
  }

  /**
   * Ranks the types by their subtypes and the annotations by their uses, and takes the first of
   * each, or some at even steps. The JDK's classes are not among the types, since Jandex does not
   * know their hierarchy.
   */
  private static List<String> choose(AnnotationIndex index, boolean spread) {
    Map<String, Integer> subtypes = new HashMap<>();
    for (IndexedElement type : index.classes()) {
      subtypes.put(type.id(), index.subtypes(type.id()).size());
    }
    subtypes.values().removeIf(count -> count == 0);
    List<String> names = new ArrayList<>();
    for (Map<String, Integer> counts : List.of(subtypes, index.useCounts())) {
      List<String> ranked = new ArrayList<>(new TreeSet<>(counts.keySet()));
      ranked.sort(Comparator.comparing(counts::get, Comparator.reverseOrder()));
      double step = spread ? (double) ranked.size() / QUERIES : 1;
      for (int i = 0; i < QUERIES; i++) {
        names.add(ranked.get((int) ((i + 0.5) * step)));
      }
    }
    return names;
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
      index = scan(jars);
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
