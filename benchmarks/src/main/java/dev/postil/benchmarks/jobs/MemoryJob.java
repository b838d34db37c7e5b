package dev.postil.benchmarks.jobs;

import dev.postil.index.AnnotationIndex;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.List;

/**
 * Prints the MiB of heap that a full index keeps after counting {@code @Deprecated}, and the peak
 * resident MiB where Linux tells it. Argument: a folder of jars.
 */
public final class MemoryJob {
  private MemoryJob() {}

  public static void main(String[] args) throws Exception {
    double before = Memory.usedHeapMib();
    AnnotationIndex index = AnnotationIndex.scan(List.of(Path.of(args[0])));
    System.err.println(index.uses(Deprecated.class).size());
    try {
      double peak = Memory.peakResidentMib();
      System.out.println((Memory.usedHeapMib() - before) + " " + peak);
    } finally {
      Reference.reachabilityFence(index);
    }
  }
}
