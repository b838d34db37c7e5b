package dev.postil.benchmarks;

import dev.postil.benchmarks.jobs.Corpus;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/**
 * {@code check} on a Spring Boot jar that has the corpus for its libraries, beside {@code find}. If
 * {@code POSTIL_OTHER} names the jar of another release, its {@code check} is timed too.
 */
final class CheckBenchmark {
  private static final int FEATURES = 100;

  /** The five classes of one feature, which extends a chain of calls between services. */
  private static final String FEATURE =
      """
      package app.f%1$d;

      import com.fasterxml.jackson.annotation.JsonProperty;
      import jakarta.persistence.*;
      import jakarta.validation.Valid;
      import jakarta.validation.constraints.*;
      import org.springframework.beans.factory.annotation.Autowired;
      import org.springframework.cache.annotation.Cacheable;
      import org.springframework.data.jpa.repository.JpaRepository;
      import org.springframework.security.access.prepost.PreAuthorize;
      import org.springframework.stereotype.Service;
      import org.springframework.transaction.annotation.Transactional;
      import org.springframework.web.bind.annotation.*;

      @Entity class Item%1$d { @Id @GeneratedValue Long id; @Column(nullable = false) String name; }

      interface Items%1$d extends JpaRepository<Item%1$d, Long> {}

      record Form(@NotBlank @Size(max = 40) @JsonProperty("title") String name) {}

      @Service("shop%1$d") public class Shop {
        @Autowired Items%1$d items;
        @Autowired(required = false) app.f%2$d.Shop other;

        @Transactional public void save(String name) {
          Item%1$d item = new Item%1$d();
          item.name = name;
          items.save(item);
          other.save(find(1));
        }

        @Transactional(readOnly = true) public String find(long id) {
          return items.findById(id).map(item -> item.name).orElseThrow();
        }

        @Cacheable("counts%1$d") public long count() { return items.count(); }
      }

      @RestController @RequestMapping("/f%1$d") class Api%1$d {
        private final Shop shop;

        Api%1$d(Shop shop) { this.shop = shop; }

        @GetMapping("/{id}") String show(@PathVariable long id) { return shop.find(id); }

        @PostMapping @PreAuthorize("hasRole('ADMIN')")
        void add(@Valid @RequestBody Form form) { shop.save(form.name()); }
      }
      """;

  private static final String START =
      """
      package app;

      @org.springframework.boot.autoconfigure.SpringBootApplication
      @org.springframework.cache.annotation.EnableCaching
      @org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity
      public class App { public static void main(String[] args) {} }
      """;

  private CheckBenchmark() {}

  static void measure(BenchmarkRunner runner, ResultTable results)
      throws IOException, InterruptedException {
    Path jar = application(runner, FEATURES);
    Path postil = runner.root().resolve("cli/target/postil.jar");
    Map<String, List<String>> commands = new HashMap<>();
    commands.put("find", command(postil, "find", "--count", "java.lang.Deprecated", jar));
    commands.put("check", command(postil, "check", jar));
    commands.put(
        "launched", List.of(runner.root().resolve("postil").toString(), "check", jar.toString()));
    commands.put("tenfold", command(postil, "check", application(runner, 10 * FEATURES)));
    String other = System.getenv("POSTIL_OTHER");
    if (other != null) {
      commands.put("other", command(Path.of(other), "check", jar));
    }
    Map<String, Double> seconds = BenchmarkRunner.medians(commands, BenchmarkRunner.Run::seconds);
    double check = ResultTable.of(seconds, "check");
    results.note(
        "`check` on a Boot jar",
        "%s s for %s MB, which is %s times `find`; %s s through `./postil`",
        check,
        Files.size(jar) / 1e6,
        check / ResultTable.of(seconds, "find"),
        ResultTable.of(seconds, "launched"));
    results.note(
        "`check` on ten times the own classes",
        "%s times as long",
        ResultTable.of(seconds, "tenfold") / check);
    if (other != null) {
      results.note(
          "`check` beside the other release",
          "%s times as long",
          check / ResultTable.of(seconds, "other"));
    }
  }

  private static List<String> command(Path postil, Object... arguments) {
    return BenchmarkRunner.tool("java", List.of("-Xmx512m", "-jar", postil), arguments);
  }

  private static Path application(BenchmarkRunner runner, int features) throws IOException {
    Path folder = Files.createTempDirectory(runner.file(""), "boot");
    Path classes = folder.resolve("classes");
    List<Path> libraries = Corpus.jars(runner.file("corpus"));
    String classPath =
        libraries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    List<String> arguments =
        new ArrayList<>(
            List.of("-g", "-parameters", "-proc:none", "-cp", classPath, "-d", classes.toString()));
    arguments.add(Files.writeString(folder.resolve("App.java"), START).toString());
    for (int i = 0; i < features; i++) {
      Path source = Files.createDirectories(folder.resolve("f" + i)).resolve("Shop.java");
      arguments.add(Files.writeString(source, FEATURE.formatted(i, i / 2)).toString());
    }
    if (ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(System.err, System.err, arguments.toArray(String[]::new))
        != 0) {
      throw new IOException("The application in " + folder + " does not compile");
    }
    return BootJarScanBenchmark.pack(
        classes, libraries, "app.App", runner.file("boot-check-" + features + ".jar"));
  }
}
