package dev.postil.benchmarks;

import dev.postil.benchmarks.jobs.Corpus;
import dev.postil.benchmarks.jobs.PackageScanJob;
import dev.postil.index.AnnotationIndex;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;

/**
 * The cold scan inside a Spring Boot jar, with and without an embedded index. The classes of Spring
 * Data stand for the application's own, and the rest of the corpus are its libraries.
 */
final class BootJarScanBenchmark {
  private static final String OWN_JARS = "spring-data-";
  private static final String OWN_PACKAGE = "org.springframework.data";

  private BootJarScanBenchmark() {}

  static void compare(BenchmarkRunner runner, ResultTable results)
      throws IOException, InterruptedException {
    Path classes = Files.createTempDirectory(runner.file(""), "boot");
    List<Path> libraries = new ArrayList<>();
    for (String jar : runner.jars(FullScanBenchmark.POSTIL).split(File.pathSeparator, -1)) {
      libraries.add(Path.of(jar));
    }
    for (Path jar : Corpus.jars(runner.file("corpus"))) {
      if (jar.getFileName().toString().startsWith(OWN_JARS)) {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
          copyClasses(zip.getPath("/"), OWN_PACKAGE, classes);
        }
      } else if (libraries.stream().noneMatch(each -> each.endsWith(jar.getFileName()))) {
        libraries.add(jar); // Postil and the corpus may have the same ASM.
      }
    }
    copyClasses(runner.file("classes"), PackageScanJob.class.getPackageName(), classes);
    Path plain = pack(classes, libraries, PackageScanJob.class.getName(), runner.file("boot.jar"));
    AnnotationIndex.embed(classes);
    Path indexed =
        pack(classes, libraries, PackageScanJob.class.getName(), runner.file("boot-indexed.jar"));

    Map<String, Double> millis =
        PackageScanBenchmark.measure(
            Map.of(
                "plain",
                job(plain, "scanPackages"),
                "indexed",
                job(indexed, "scanPackages"),
                "Spring",
                job(plain, "Spring")));
    String work =
        "In a Boot jar, " + AnnotationIndex.scan(List.of(classes)).size() + " own classes";
    results.compare(
        work, "ms", ResultTable.of(millis, "plain"), "Spring", ResultTable.of(millis, "Spring"));
    results.compare(
        "The same with an embedded index",
        "ms",
        ResultTable.of(millis, "indexed"),
        "Spring",
        ResultTable.of(millis, "Spring"));
  }

  private static List<String> job(Path jar, String tool) {
    return BenchmarkRunner.tool(
        "java", List.of("-jar", jar), tool, OWN_PACKAGE, PackageScanBenchmark.CONFIGURATION);
  }

  private static void copyClasses(Path root, String packageName, Path target) throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve(packageName.replace('.', '/')))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        Path copy = target.resolve(root.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  static Path pack(Path classes, List<Path> libraries, String main, Path jar) throws IOException {
    Files.deleteIfExists(jar);
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".");
    Repackager repackager = new Repackager(jar.toFile());
    repackager.setMainClass(main);
    repackager.setBackupSource(false);
    repackager.repackage(
        callback -> {
          for (Path library : libraries) {
            callback.library(new Library(library.toFile(), LibraryScope.COMPILE));
          }
        });
    return jar;
  }
}
