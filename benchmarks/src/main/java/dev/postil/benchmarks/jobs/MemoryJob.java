package dev.postil.benchmarks.jobs;

import dev.postil.index.AnnotationIndex;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.jandex.IndexView;

/**
 * Prints the MiB of heap that a full index keeps after counting {@code @Deprecated}, and the peak
 * resident MiB where Linux tells it. Arguments: {@code postil} or {@code jandex}, and a folder.
 */
public final class MemoryJob {
  private MemoryJob() {}

  public static void main(String[] args) throws Exception {
    long before = usedHeap();
    Object kept;
    if (args[0].equals("postil")) {
      AnnotationIndex index = AnnotationIndex.scan(List.of(Path.of(args[1])));
      System.err.println(index.uses(Deprecated.class).size());
      kept = index;
    } else {
      IndexView index = JandexJob.scan(Path.of(args[1]));
      System.err.println(index.getAnnotations(Deprecated.class).size());
      kept = index;
    }
    try {
      double peak = peakResidentMib();
      System.out.println((usedHeap() - before) / 1048576.0 + " " + peak);
    } finally {
      Reference.reachabilityFence(kept);
    }
  }

  private static long usedHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static double peakResidentMib() throws IOException {
    Path status = Path.of("/proc/self/status");
    Matcher peak =
        Pattern.compile("VmHWM:\\s*(\\d+)")
            .matcher(Files.exists(status) ? Files.readString(status) : "");
    return peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : Double.NaN;
  }
}
