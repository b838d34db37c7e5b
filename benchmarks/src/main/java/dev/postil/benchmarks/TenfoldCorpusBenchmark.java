package dev.postil.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.postil.benchmarks.jobs.Corpus;
import dev.postil.benchmarks.jobs.MemoryJob;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** Scanning ten times the corpus, each copy under package names of its own. */
final class TenfoldCorpusBenchmark {
  private TenfoldCorpusBenchmark() {}

  static void measure(BenchmarkRunner runner, ResultTable results)
      throws IOException, InterruptedException {
    // Renaming makes every name longer, so the baseline is a renamed copy too.
    Path once = copies(runner, 1);
    Path tenfold = copies(runner, 10);
    Map<String, Double> seconds =
        BenchmarkRunner.medians(
            Map.of(
                "once",
                runner.postil("find", "--count", "java.lang.Deprecated", once),
                "tenfold",
                runner.postil("find", "--count", "java.lang.Deprecated", tenfold)),
            BenchmarkRunner.Run::seconds);
    BenchmarkRunner.Run small =
        BenchmarkRunner.run(runner.job(MemoryJob.class, FullScanBenchmark.POSTIL, once));
    BenchmarkRunner.Run large =
        BenchmarkRunner.run(runner.job(MemoryJob.class, FullScanBenchmark.POSTIL, tenfold));
    double time = ResultTable.of(seconds, "tenfold");
    results.note(
        "Ten times the corpus: `find --count`",
        "%s s, which is %s times as long",
        time,
        time / ResultTable.of(seconds, "once"));
    results.note(
        "Ten times the corpus: a full index",
        "peak resident memory %s MiB (%s times), heap kept %s MiB (%s times)",
        large.number(1),
        large.number(1) / small.number(1),
        large.number(0),
        large.number(0) / small.number(0));
    compareColdScans(runner, once, tenfold, results);
  }

  private static void compareColdScans(
      BenchmarkRunner runner, Path once, Path tenfold, ResultTable results)
      throws IOException, InterruptedException {
    String all =
        IntStream.range(0, 10)
            .mapToObj(copy -> "c" + copy + "." + PackageScanBenchmark.MEDIUM)
            .collect(joining(","));
    String annotation = "c0." + PackageScanBenchmark.CONFIGURATION;
    Map<String, List<BenchmarkRunner.Run>> runs =
        BenchmarkRunner.rounds(
            Map.of(
                "once",
                    PackageScanBenchmark.job(
                        runner,
                        once,
                        "scanPackages",
                        "c0." + PackageScanBenchmark.MEDIUM,
                        annotation),
                "more jars",
                    PackageScanBenchmark.job(
                        runner,
                        tenfold,
                        "scanPackages",
                        "c0." + PackageScanBenchmark.MEDIUM,
                        annotation),
                "more of both",
                    PackageScanBenchmark.job(runner, tenfold, "scanPackages", all, annotation)));
    Map<String, Double> millis = BenchmarkRunner.mediansOf(runs, run -> run.number(0));
    Map<String, Double> memory = BenchmarkRunner.mediansOf(runs, run -> run.number(1));
    for (List<String> each :
        List.of(
            List.of("more jars", "the same package"),
            List.of("more of both", "ten times the classes"))) {
      results.note(
          "Ten times the jars: a cold scan of " + each.get(1),
          "%s ms (%s times), peak resident memory %s MiB (%s times)",
          ResultTable.of(millis, each.get(0)),
          ResultTable.of(millis, each.get(0)) / ResultTable.of(millis, "once"),
          ResultTable.of(memory, each.get(0)),
          ResultTable.of(memory, each.get(0)) / ResultTable.of(memory, "once"));
    }
  }

  private static Path copies(BenchmarkRunner runner, int count) throws IOException {
    Path folder = runner.file("corpus-x" + count);
    if (!Files.isDirectory(folder)) {
      Path partial = Files.createDirectories(folder.resolveSibling("corpus-partial"));
      List<Path> jars = Corpus.jars(runner.file("corpus"));
      IntStream.range(0, count)
          .parallel()
          .forEach(copy -> jars.forEach(jar -> rename(jar, "c" + copy, partial)));
      Files.move(partial, folder);
    }
    return folder;
  }

  private static void rename(Path jar, String prefix, Path folder) {
    Remapper names =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            return name.startsWith("java/") ? name : prefix + "/" + name;
          }
        };
    try (ZipFile in = new ZipFile(jar.toFile());
        ZipOutputStream out =
            new ZipOutputStream(
                new BufferedOutputStream(
                    Files.newOutputStream(folder.resolve(prefix + "-" + jar.getFileName()))))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        String name = entry.getName();
        if (name.endsWith(".class")
            && !name.startsWith("META-INF/")
            && !name.equals("module-info.class")) {
          ClassWriter writer = new ClassWriter(0);
          new ClassReader(in.getInputStream(entry)).accept(new ClassRemapper(writer, names), 0);
          out.putNextEntry(new ZipEntry(prefix + "/" + name));
          out.write(writer.toByteArray());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
