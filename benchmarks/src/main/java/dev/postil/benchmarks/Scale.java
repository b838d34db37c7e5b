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
final class Scale {
  private Scale() {}

  static void measure(Workspace workspace, Report report) throws IOException, InterruptedException {
    // Renaming makes every name longer, so the baseline is a renamed copy too.
    Path once = copies(workspace, 1);
    Path tenfold = copies(workspace, 10);
    Map<String, Double> seconds =
        Workspace.medians(
            Map.of(
                "once",
                workspace.postil("find", "--count", "java.lang.Deprecated", once),
                "tenfold",
                workspace.postil("find", "--count", "java.lang.Deprecated", tenfold)),
            Workspace.Run::seconds);
    Workspace.Run small = Workspace.run(workspace.job(MemoryJob.class, Scans.POSTIL, once));
    Workspace.Run large = Workspace.run(workspace.job(MemoryJob.class, Scans.POSTIL, tenfold));
    double time = Report.of(seconds, "tenfold");
    report.note(
        "Ten times the corpus: `find --count`",
        "%s s, which is %s times as long",
        time,
        time / Report.of(seconds, "once"));
    report.note(
        "Ten times the corpus: a full index",
        "peak resident memory %s MiB (%s times), heap kept %s MiB (%s times)",
        large.number(1),
        large.number(1) / small.number(1),
        large.number(0),
        large.number(0) / small.number(0));
    compareColdScans(workspace, once, tenfold, report);
  }

  private static void compareColdScans(Workspace workspace, Path once, Path tenfold, Report report)
      throws IOException, InterruptedException {
    String all =
        IntStream.range(0, 10)
            .mapToObj(copy -> "c" + copy + "." + ColdScans.MEDIUM)
            .collect(joining(","));
    String annotation = "c0." + ColdScans.CONFIGURATION;
    Map<String, List<Workspace.Run>> runs =
        Workspace.rounds(
            Map.of(
                "once",
                    ColdScans.job(
                        workspace, once, "scanPackages", "c0." + ColdScans.MEDIUM, annotation),
                "more jars",
                    ColdScans.job(
                        workspace, tenfold, "scanPackages", "c0." + ColdScans.MEDIUM, annotation),
                "more of both",
                    ColdScans.job(workspace, tenfold, "scanPackages", all, annotation)));
    Map<String, Double> millis = Workspace.mediansOf(runs, run -> run.number(0));
    Map<String, Double> memory = Workspace.mediansOf(runs, run -> run.number(1));
    for (List<String> each :
        List.of(
            List.of("more jars", "the same package"),
            List.of("more of both", "ten times the classes"))) {
      report.note(
          "Ten times the jars: a cold scan of " + each.get(1),
          "%s ms (%s times), peak resident memory %s MiB (%s times)",
          Report.of(millis, each.get(0)),
          Report.of(millis, each.get(0)) / Report.of(millis, "once"),
          Report.of(memory, each.get(0)),
          Report.of(memory, each.get(0)) / Report.of(memory, "once"));
    }
  }

  private static Path copies(Workspace workspace, int count) throws IOException {
    Path folder = workspace.file("corpus-x" + count);
    if (!Files.isDirectory(folder)) {
      Path partial = Files.createDirectories(folder.resolveSibling("corpus-partial"));
      List<Path> jars = Corpus.jars(workspace.file("corpus"));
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
